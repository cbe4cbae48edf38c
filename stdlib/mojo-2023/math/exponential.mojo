"""Exponential functions."""

from ._coefficients import LN2_0, LN2_1, LOG2_E_0, SINGLE_LN2_0, SINGLE_LN2_1, exp_tail
from ._ieee import power_of_two, require_float, scale
from ._wide import Wide, widen
from .arithmetic import abs, clamp, min
from .rounding import roundeven


fn exp[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns e^x, within 1 ULP."""
    require_float[type]()

    # The commonest function of all works at its argument's own width, which doubles float32's throughput.
    @parameter
    if type == DType.float64:
        return _exp(clamp(x, -750.0, 750.0), LN2_0, LN2_1)
    else:
        return _exp(clamp(x.cast[DType.float32](), -110.0, 110.0), SINGLE_LN2_0, SINGLE_LN2_1).cast[type]()


@always_inline
fn _exp[type: DType, size: Int](
    x: SIMD[type, size], ln2_high: SIMD[type, size], ln2_low: SIMD[type, size]
) -> SIMD[type, size]:
    let exponent = roundeven(x * LOG2_E_0)
    let high = x - exponent * ln2_high
    let low = exponent * ln2_low
    let r = high - low
    let leading = r + 1
    let lost = (high - (leading - 1)) - low
    return scale(leading + (lost + r * r * exp_tail[type](r)), exponent)


fn exp2[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns 2^x, within 1 ULP. Whole powers are exact."""
    let ln2 = Wide[type, size].ordered_sum(LN2_0, LN2_1)
    return _Exponential[type, size](ln2 * clamp(widen(x), -1100.0, 1100.0)).narrow()


fn expm1[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns e^x - 1, within 1 ULP even near zero."""
    let power = _Exponential[type, size](Wide[type, size](clamp(widen(x), -50.0, 750.0)))
    let less_one = power.excess + Wide[type, size].sum(1.0, -power.scaled_one())
    return (x == 0).select(x, scale(less_one.high, power.exponent).cast[type]())


@register_passable("trivial")
struct _Exponential[type: DType, size: Int]:
    """The number e^x as `(1 + excess) * 2^exponent`, which neither overflows nor cancels."""

    var excess: Wide[type, size]
    var exponent: SIMD[DType.float64, size]

    fn __init__(x: Wide[type, size]) -> Self:
        let bounded = Wide[type, size].choose(abs(x.high) < 1000.0, x, clamp(x.high, -1000.0, 1000.0))
        let exponent = roundeven(bounded.high * LOG2_E_0)
        let r = Wide[type, size].sum(bounded.high - exponent * LN2_0, bounded.low - exponent * LN2_1)
        let tail = r.high * r.high * exp_tail[type](r.high) + r.low * (r.high + 1)
        return Self {excess: Wide[type, size].ordered_sum(r.high, tail), exponent: exponent}

    @always_inline
    fn mantissa(self) -> Wide[type, size]:
        return self.excess + 1.0

    @always_inline
    fn scaled_one(self) -> SIMD[DType.float64, size]:
        """Returns the number 1 on the mantissa's scale, or something negligible if it would underflow."""
        return power_of_two(-min(self.exponent, 200.0))

    @always_inline
    fn narrow(self) -> SIMD[type, size]:
        return scale(self.mantissa().high, self.exponent).cast[type]()
