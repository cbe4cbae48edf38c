"""Remainders of division. No quotient is rounded on the way, so they hold for operands of any size."""

from .arithmetic import abs, copysign


@always_inline
fn mod(x: Int, y: Int) -> Int:
    """Returns `x % y`, which has the sign of `y`."""
    return x % y


@always_inline
fn mod[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x % y`, which has the sign of `y`. For floats a zero divisor gives NaN."""
    return x % y


fn fmod[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the exact remainder of dividing towards zero, which has the sign of `x`."""

    @parameter
    if type.is_floating_point():
        return copysign(abs(x) % abs(y), x)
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
