"""Hyperbolic functions and their inverses."""

from ._coefficients import LN2_0, LN2_1
from ._ieee import scale
from ._wide import Wide, is_tiny, widen
from .arithmetic import abs, copysign, min
from .exponential import _Exponential
from .floating import nan
from .limit import inf, isfinite
from .logarithm import _wide_log


fn sinh[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the hyperbolic sine, within 1 ULP."""
    return is_tiny(x).select(x, copysign(_mean_of_exponentials(x, -1.0), x))


fn cosh[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the hyperbolic cosine, within 1 ULP."""
    return _mean_of_exponentials(x, 1.0)


fn _mean_of_exponentials[type: DType, size: Int](x: SIMD[type, size], sign: FloatLiteral) -> SIMD[type, size]:
    """Returns (e^|x| + sign * e^-|x|) / 2."""
    let power = _Exponential[type, size](Wide[type, size](abs(widen(x))))
    let mantissa = power.mantissa()
    let one = power.scaled_one()
    let total = mantissa + Wide[type, size](one * one * sign) / mantissa
    return scale(total.high, power.exponent - 1).cast[type]()


fn tanh[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the hyperbolic tangent, within 1 ULP."""
    let power = _Exponential[type, size](Wide[type, size](min(abs(widen(x)), 25.0) * 2))
    let ratio = (power.mantissa() - power.scaled_one()) / (power.mantissa() + power.scaled_one())
    return is_tiny(x).select(x, copysign(ratio.narrow(), x))


fn asinh[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the inverse hyperbolic sine, within 1 ULP."""
    return (is_tiny(x) | ~isfinite(x)).select(x, copysign(_log_of_sum_with_root(abs(x), 1.0), x))


fn acosh[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the inverse hyperbolic cosine, within 1 ULP, or NaN below 1."""
    return (x < 1).select(SIMD[type, size].splat(nan[type]()), isfinite(x).select(_log_of_sum_with_root(x, -1.0), x))


fn _log_of_sum_with_root[type: DType, size: Int](x: SIMD[type, size], offset: FloatLiteral) -> SIMD[type, size]:
    """Returns log(x + sqrt(x^2 + offset))."""
    let value = widen(x)
    # Where the square could overflow, the root equals x and the result is log(x) + log(2).
    let huge = value > 1.0e30
    let total = (Wide[type, size].product(value, value) + offset).square_root() + value
    let logarithm = _wide_log(Wide[type, size].choose(huge, value, total))
    return Wide[type, size].choose(huge, logarithm + Wide[type, size].ordered_sum(LN2_0, LN2_1), logarithm).narrow()


fn atanh[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the inverse hyperbolic tangent, within 1 ULP, or NaN outside [-1, 1]."""
    let value = abs(widen(x))
    let inside = _wide_log(Wide[type, size].sum(1.0, value) / Wide[type, size].sum(1.0, -value)).scaled(0.5).narrow()
    let infinity = copysign(SIMD[type, size].splat(inf[type]()), x)
    let outside = (value == 1).select(infinity, SIMD[type, size].splat(nan[type]()))
    return is_tiny(x).select(x, (value < 1).select(copysign(inside, x), outside))
