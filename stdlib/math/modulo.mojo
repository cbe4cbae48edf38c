"""Remainders. Those of floats come from long division of the mantissas, so huge quotients lose nothing."""

from ._ieee import decompose, scale
from ._wide import widen
from .arithmetic import abs, copysign, min
from .floating import isnan, nan
from .limit import isfinite


@always_inline
fn mod(x: Int, y: Int) -> Int:
    """Returns `x % y`, which has the sign of `y`."""
    return x % y


fn mod[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x % y`, which has the sign of `y`. For floats a zero divisor gives NaN."""

    @parameter
    if type.is_floating_point():
        let rest = fmod(x, y)
        return (rest == 0).select(copysign(rest, y), ((rest < 0) ^ (y < 0)).select(rest + y, rest))
    else:
        return __mlir_op.`pop.floormod`(x.value, y.value)


fn fmod[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the exact remainder of dividing towards zero, which has the sign of `x`."""

    @parameter
    if type.is_floating_point():
        var rest = x
        for lane in range(size):
            rest[lane] = _magnitude_remainder(widen(abs(x[lane])), widen(abs(y[lane]))).cast[type]()
        return isnan(rest).select(rest, copysign(rest, x))
    else:
        return __mlir_op.`pop.rem`(x.value, y.value)


fn remainder[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x - n * y` exactly, where `n` is `x / y` rounded to the nearest whole number, and halves to even."""
    let divisor = abs(y)
    # Dividing by twice the divisor keeps the parity of the quotient.
    let rest_of_two = fmod(abs(x), divisor * 2)
    let odd = rest_of_two >= divisor
    let rest = odd.select(rest_of_two - divisor, rest_of_two)
    let rounds_up = (rest * 2 > divisor) | (odd & (rest * 2 == divisor))
    return rounds_up.select(rest - divisor, rest) * copysign(SIMD[type, size](1), x)


fn _magnitude_remainder(x: Float64, y: Float64) -> Float64:
    if not isfinite(x) or not y > 0:
        return nan[DType.float64]()
    if x < y:
        return x
    alias unit = 1 << 52
    let dividend = decompose(x, Float64(1))
    let divisor = decompose(y, Float64(1))
    let modulus = (divisor.mantissa * unit).cast[DType.uint64]()
    var rest = (dividend.mantissa * unit).cast[DType.uint64]()
    var bits_left = (dividend.exponent - divisor.exponent).to_int()
    while True:
        # A 53-bit remainder leaves room for 11 more bits at a time.
        let step = min(bits_left, 11)
        rest = (rest << step) % modulus
        bits_left -= step
        if bits_left == 0:
            return scale(rest.cast[DType.float64]() / unit, divisor.exponent)
