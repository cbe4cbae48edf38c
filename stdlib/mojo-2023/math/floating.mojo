"""Taking floats apart, putting them together and comparing them."""

from utils.static_tuple import StaticTuple

from ._ieee import decompose, exponent_bias, fraction_width, reinterpret, scale, to_bits
from ._wide import widen
from .arithmetic import abs, clamp, copysign, max
from .limit import inf, isfinite
from .rounding import trunc


@always_inline
fn nan[type: DType]() -> SIMD[type, 1]:
    """Returns a quiet NaN of a float type."""
    alias quiet_bit = 1 << (fraction_width[type]() - 1)
    return reinterpret[type](to_bits(inf[type]()) | quiet_bit)


@always_inline
fn isnan[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells which lanes are NaN."""
    return x != x


fn isclose[type: DType, size: Int](
    a: SIMD[type, size],
    b: SIMD[type, size],
    absolute_tolerance: SIMD[type, 1] = 1e-08,
    relative_tolerance: SIMD[type, 1] = 1e-05,
) -> SIMD[DType.bool, size]:
    """Tells where two values agree: integers exactly, and floats within either tolerance.

    The relative tolerance is a fraction of the larger magnitude. An infinity is close only to itself.
    """

    @parameter
    if type.is_floating_point():
        let allowed = max(max(abs(a), abs(b)) * relative_tolerance, SIMD[type, size].splat(absolute_tolerance))
        return (a == b) | (isfinite(a) & isfinite(b) & (abs(a - b) <= allowed))
    else:
        return a == b


fn frexp[type: DType, size: Int](x: SIMD[type, size]) -> StaticTuple[2, SIMD[type, size]]:
    """Returns a mantissa of magnitude in [0.5, 1) and an exponent, with `x = mantissa * 2^exponent`.

    Zero, infinity and NaN come back unchanged, with the exponent 0.
    """
    let parts = decompose(abs(x), SIMD[type, size](1))
    let ordinary = isfinite(x) & (x != 0)
    let mantissa = ordinary.select(copysign(parts.mantissa * 0.5, x), x)
    return StaticTuple[2, SIMD[type, size]](mantissa, ordinary.select(parts.exponent + 1, SIMD[type, size](0)))


fn ldexp[type: DType, size: Int](x: SIMD[type, size], exponent: SIMD[DType.int32, size]) -> SIMD[type, size]:
    """Returns `x * 2^exponent`, correctly rounded."""
    return _times_power_of_two(x, widen(exponent))


fn scalb[type: DType, size: Int](x: SIMD[type, size], exponent: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x * 2^exponent`, ignoring any fraction in the exponent."""
    return _times_power_of_two(x, trunc(widen(exponent)))


fn _times_power_of_two[type: DType, size: Int](
    x: SIMD[type, size], exponent: SIMD[DType.float64, size]
) -> SIMD[type, size]:
    # Scaling the normalized mantissa rounds at most once, even into the subnormals.
    let parts = decompose(abs(widen(x)), SIMD[DType.float64, size](1))
    let magnitude = scale(parts.mantissa, clamp(parts.exponent + exponent, -1100.0, 1100.0))
    return (isfinite(x) & (x != 0)).select(copysign(magnitude.cast[type](), x), x)


fn logb[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `floor(log2(abs(x)))`, exactly."""
    let exponent = isfinite(x).select(decompose(abs(x), SIMD[type, size](1)).exponent, abs(x))
    return (x == 0).select(SIMD[type, size].splat(-inf[type]()), exponent)


fn nextafter[type: DType, size: Int](x: SIMD[type, size], towards: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the float next to `x` in the direction of `towards`."""
    let start = (x == 0).select(copysign(x, towards), x)
    let outwards = (x == 0) | ~((towards > x) ^ (x > 0))
    let stepped = reinterpret[type](outwards.select(to_bits(start) + 1, to_bits(start) - 1))
    return (isnan(x) | isnan(towards)).select(x + towards, (x == towards).select(towards, stepped))


fn ulp[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the value of the last bit of `x`: the spacing of floats at its magnitude."""
    alias width = fraction_width[type]()
    alias lowest_normal = 1 - exponent_bias[type]()
    let exponent = max(logb(x), lowest_normal) - width
    return isfinite(x).select(scalb(SIMD[type, size](1), exponent), abs(x))
