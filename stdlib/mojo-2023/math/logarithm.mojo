"""Logarithms. Each gives negative infinity at its pole and NaN below it."""

from ._coefficients import LN2_0, LN2_1, LOG10_E_0, LOG10_E_1, LOG2_E_0, LOG2_E_1, SINGLE_LN2_0, SINGLE_LN2_1
from ._coefficients import TWO_THIRDS_0, TWO_THIRDS_1, log_tail
from ._ieee import decompose, require_float, scale
from ._wide import Wide, is_tiny, widen
from .floating import nan
from .limit import isfinite, neginf

# Mantissas start here, so that they are centred on 1.
alias _SQRT_HALF = 0.7071067811865476


fn log[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the natural logarithm, within 1 ULP."""
    require_float[type]()

    # Like `exp`, this works at its argument's own width.
    @parameter
    if type == DType.float64:
        return _log(x, LN2_0, LN2_1)
    else:
        return _log(x.cast[DType.float32](), SINGLE_LN2_0, SINGLE_LN2_1).cast[type]()


@always_inline
fn _log[type: DType, size: Int](
    x: SIMD[type, size], ln2_high: SIMD[type, size], ln2_low: SIMD[type, size]
) -> SIMD[type, size]:
    let parts = decompose(x, SIMD[type, size](_SQRT_HALF))
    let f = parts.mantissa - 1
    # log(1 + f) = 2 atanh(s), rearranged so that the rounding of s touches only the small terms.
    let s = f / (f + 2)
    let z = s * s
    let half_square = f * f * 0.5
    let small = s * (half_square + z * (z * log_tail[type](z) + TWO_THIRDS_0)) + parts.exponent * ln2_low
    return _with_edge_cases(x, parts.exponent * ln2_high + (f - (half_square - small)))


fn log2[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the base-2 logarithm, within 1 ULP. Powers of two give exact results."""
    let logarithm = _wide_log(Wide[type, size](widen(x))) * Wide[type, size](LOG2_E_0, LOG2_E_1)
    return _with_edge_cases(x, logarithm.narrow())


fn log10[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the base-10 logarithm, within 1 ULP. Powers of ten give exact results."""
    let logarithm = _wide_log(Wide[type, size](widen(x))) * Wide[type, size](LOG10_E_0, LOG10_E_1)
    return _with_edge_cases(x, logarithm.narrow())


fn log1p[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `log(1 + x)`, within 1 ULP even near zero."""
    let logarithm = _with_edge_cases(x + 1, _wide_log(Wide[type, size].sum(1.0, widen(x))).narrow())
    return is_tiny(x).select(x - x * x * (0.5 - x / 3), logarithm)


fn _wide_log[type: DType, size: Int](x: Wide[type, size]) -> Wide[type, size]:
    """Returns the logarithm of a positive finite number, with about ten bits to spare."""
    let parts = decompose(x.high, SIMD[DType.float64, size](_SQRT_HALF))
    let f = Wide[type, size].sum(parts.mantissa - 1, scale(x.low, -parts.exponent))
    let s = f / (f + 2.0)
    let z = s * s
    let series = Wide[type, size](TWO_THIRDS_0, TWO_THIRDS_1) + z.high * log_tail[type](z.high)
    let octaves = Wide[type, size].ordered_sum(parts.exponent * LN2_0, parts.exponent * LN2_1)
    return octaves + (s.scaled(2.0) + s * z * series)


@always_inline
fn _with_edge_cases[type: DType, size: Int](x: SIMD[type, size], logarithm: SIMD[type, size]) -> SIMD[type, size]:
    let outside = (x == 0).select(SIMD[type, size].splat(neginf[type]()), SIMD[type, size].splat(nan[type]()))
    return (x > 0).select(isfinite(x).select(logarithm, x), outside)
