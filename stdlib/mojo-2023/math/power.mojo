"""Powers and roots."""

from ._ieee import scale, stored_exponent
from ._wide import Wide, widen
from .arithmetic import abs, clamp, copysign, max
from .exponential import _Exponential
from .floating import isnan, nan
from .limit import inf, isfinite, isinf
from .logarithm import _wide_log
from .rounding import trunc


@always_inline
fn pow(base: Int, exponent: Int) -> Int:
    """Returns `base ** exponent`, which wraps on overflow."""
    return base**exponent


@always_inline
fn pow[type: DType, size: Int](base: SIMD[type, size], exponent: Int) -> SIMD[type, size]:
    """Raises each lane to a whole power by repeated squaring, rounding at every step."""
    return base**exponent


@always_inline
fn pow[exponent: Int, type: DType, size: Int](base: SIMD[type, size]) -> SIMD[type, size]:
    """Raises each lane to a whole power that is known at compile time, with no loop."""

    @parameter
    if exponent < 0:
        return pow[-exponent](base) ** -1
    elif exponent == 0:
        return SIMD[type, size](1)
    elif exponent == 1:
        return base
    elif exponent % 2 == 0:
        return pow[exponent // 2](base * base)
    else:
        return pow[exponent - 1](base) * base


@always_inline
fn pow[type: DType, size: Int](base: SIMD[type, size], exponent: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `base ** exponent`. Floats are within 1.5 ULP, and their special cases are those of C."""

    @parameter
    if type.is_floating_point():
        if (exponent == 2).reduce_and():
            return base * base
        return _real_power(base, widen(exponent))
    else:
        return base**exponent


fn pow[type: DType, exponent_type: DType, size: Int](
    base: SIMD[type, size], exponent: SIMD[exponent_type, size]
) -> SIMD[type, size]:
    """Returns `base ** exponent` in the base's type, for an exponent of another type."""

    @parameter
    if type.is_floating_point():
        return _real_power(base, widen(exponent))
    else:
        return base**exponent


fn _real_power[type: DType, size: Int](base: SIMD[type, size], exponent: SIMD[DType.float64, size]) -> SIMD[type, size]:
    # Beyond this bound every base but 1 overflows or underflows already.
    let bounded = clamp(exponent, -1.0e20, 1.0e20)
    let ordinary = _Exponential[type, size](_wide_log(Wide[type, size](abs(widen(base)))) * bounded).narrow()
    let extreme = ((base == 0) ^ (exponent > 0)).select(SIMD[type, size].splat(inf[type]()), SIMD[type, size](0))
    let magnitude = ((base == 0) | isinf(base)).select(extreme, ordinary)

    let whole = trunc(exponent) == exponent
    let odd = whole & (trunc(exponent * 0.5) * 2 != exponent)
    let undefined = isnan(base) | isnan(exponent) | ((base < 0) & isfinite(base) & ~whole)
    let result = undefined.select(SIMD[type, size].splat(nan[type]()), odd.select(copysign(magnitude, base), magnitude))
    return ((exponent == 0) | (base == 1)).select(SIMD[type, size](1), result)


fn cbrt[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the cube root, within 1 ULP."""
    let root = _Exponential[type, size](_wide_log(Wide[type, size](abs(widen(x)))) / 3.0).narrow()
    return (isfinite(x) & (x != 0)).select(copysign(root, x), x)


fn hypot[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `sqrt(x * x + y * y)`, within 1 ULP and with no overflow or underflow on the way."""
    let exponent = stored_exponent(widen(max(abs(x), abs(y))))
    let a = scale(widen(x), -exponent)
    let b = scale(widen(y), -exponent)
    let length = (Wide[type, size].product(a, a) + Wide[type, size].product(b, b)).square_root()
    return (isinf(x) | isinf(y)).select(SIMD[type, size].splat(inf[type]()), scale(length.high, exponent).cast[type]())
