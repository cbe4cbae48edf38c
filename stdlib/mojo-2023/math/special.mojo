"""The error and gamma functions."""

from ._angle import ReducedAngle
from ._coefficients import LOG_SQRT_TAU_0, LOG_SQRT_TAU_1, erf_tail, erfc_tail, lgamma_slope, stirling_tail
from ._ieee import scale
from ._wide import Wide, widen
from .arithmetic import abs, copysign, min
from .exponential import _Exponential
from .floating import isnan, nan
from .limit import inf, isinf
from .logarithm import _wide_log
from .rounding import floor, roundeven

# Below this a polynomial gives erf, and from it on another gives erfc.
alias _ERF_LIMIT = 0.75


fn erf[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the error function, within 1 ULP."""
    let value = abs(widen(x))
    let magnitude = (value < _ERF_LIMIT).select(_small_erf[type](value).high, 1 - _large_erfc[type](value))
    return copysign(magnitude.cast[type](), x)


fn erfc[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `1 - erf(x)`, within 1.5 ULP even where it is tiny."""
    let value = widen(x)
    let central = Wide[type, size](1.0) - _small_erf[type](value)
    let outer = _large_erfc[type](abs(value))
    return (abs(value) < _ERF_LIMIT).select(central.high, (value < 0).select(2 - outer, outer)).cast[type]()


fn _small_erf[type: DType, size: Int](x: SIMD[DType.float64, size]) -> Wide[type, size]:
    return Wide[type, size].ordered_sum(x, x * erf_tail[type](x * x))


fn _large_erfc[type: DType, size: Int](magnitude: SIMD[DType.float64, size]) -> SIMD[DType.float64, size]:
    let x = min(magnitude, 28.0)
    let gaussian = _Exponential[type, size](-Wide[type, size].product(x, x))
    let tail = erfc_tail[type]((x - 4) / (x + 4))
    let factor = Wide[type, size].ordered_sum(1.0, tail) / Wide[type, size].sum(1.0, x * 2)
    return scale((gaussian.mantissa() * factor).high, gaussian.exponent)


fn lgamma[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `log(abs(gamma(x)))`, within 2 ULP. For negative `x`, results below 1 are within 2 ULP of 1 instead."""
    let value = widen(x)
    let general = _log_gamma[type](value)
    # The general formula cancels beside the zeros at 1 and 2.
    let from_zero = value - roundeven(value)
    let beside_two = Wide[type, size].product(from_zero, lgamma_slope[type](from_zero))
    let beside_one = beside_two - _wide_log(Wide[type, size](value))
    let near = Wide[type, size].choose(value < 1.5, beside_one, beside_two)
    let result = Wide[type, size].choose((abs(from_zero) <= 0.125) & (value > 0.5) & (value < 2.5), near, general)
    # Only an overflow makes NaN of a number.
    let infinite = _is_pole(x) | isinf(x) | isnan(result.high)
    return isnan(x).select(x, infinite.select(SIMD[type, size].splat(inf[type]()), result.narrow()))


fn tgamma[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the gamma function, within 1.5 ULP, or NaN at negative whole numbers."""
    let value = min(widen(x), 200.0)
    let magnitude = _Exponential[type, size](_log_gamma[type](value)).narrow()
    let negative = (value < 0) & (floor(value * 0.5) * 2 != floor(value))
    let at_pole = (x == 0).select(copysign(SIMD[type, size].splat(inf[type]()), x), SIMD[type, size].splat(nan[type]()))
    return (_is_pole(x) | isnan(x)).select(at_pole, negative.select(-magnitude, magnitude))


@always_inline
fn gamma[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the gamma function. Another name for `tgamma`."""
    return tgamma(x)


@always_inline
fn _is_pole[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    return (x <= 0) & (floor(x) == x)


fn _log_gamma[type: DType, size: Int](x: SIMD[DType.float64, size]) -> Wide[type, size]:
    """Returns log |gamma(x)|, away from the poles."""
    let magnitude = abs(x)
    # Work with gamma(|x| + 1), so that a tiny x enters only through its logarithm.
    let log_factorial = _log_factorial[type](magnitude)
    let log_magnitude = _wide_log(Wide[type, size](magnitude))
    # Reflection: |gamma(-a)| = pi / (|sin(pi a)| gamma(a + 1)).
    let quarter_turns = roundeven(magnitude * 2)
    let sine = ReducedAngle[type, size](quarter_turns, Wide[type, size].pi() * (magnitude - quarter_turns * 0.5)).sin()
    let log_sinc = _wide_log(Wide[type, size].choose(sine.high < 0, -sine, sine) / Wide[type, size].pi())
    let reflected = -(Wide[type, size].choose(magnitude < 1.0e-20, log_magnitude, log_sinc) + log_factorial)
    return Wide[type, size].choose(x < 0, reflected, log_factorial - log_magnitude)


fn _log_factorial[type: DType, size: Int](x: SIMD[DType.float64, size]) -> Wide[type, size]:
    """Returns log gamma(x + 1) for x >= 0, from Stirling's series at 10 or above."""
    var shifted = Wide[type, size].sum(x, 1.0)
    var skipped = Wide[type, size](1.0)
    for _ in range(9):
        let small = shifted.high < 10
        skipped = Wide[type, size].choose(small, skipped * shifted, skipped)
        shifted = Wide[type, size].choose(small, shifted + 1.0, shifted)
    let inverse = 1 / shifted.high
    let constant = Wide[type, size](LOG_SQRT_TAU_0, LOG_SQRT_TAU_1) - 0.5
    let leading = (shifted - 0.5) * (_wide_log(shifted) - 1.0) + constant
    return leading + inverse * stirling_tail[type](inverse * inverse) - _wide_log(skipped)
