"""Bessel functions of orders 0 and 1. They oscillate, so their error bounds are absolute."""

from ._coefficients import PI_0
from ._ieee import has_sign_bit, require_float
from ._wide import widen
from .arithmetic import abs, sqrt
from .floating import nan
from .limit import isinf, neginf
from .logarithm import log
from .trigonometric import cos, sin


fn j0[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the Bessel function of the first kind and order 0, within 8 ULP of 1."""
    return _bessel[0, False](abs(x))


fn j1[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the Bessel function of the first kind and order 1, within 8 ULP of 1."""
    let value = _bessel[1, False](abs(x))
    return has_sign_bit(x).select(-value, value)


fn y0[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the Bessel function of the second kind and order 0, within 8 ULP of 1 or of a larger result."""
    return _bessel[0, True](x)


fn y1[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the Bessel function of the second kind and order 1, within 8 ULP of 1 or of a larger result."""
    return _bessel[1, True](x)


alias _EULER_GAMMA = 0.5772156649015329
alias _LN2 = 0.6931471805599453

# J0, J1, Y0 and Y1 of one argument.
alias _Values = SIMD[DType.float64, 4]


fn _bessel[order: Int, second_kind: Bool, type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    require_float[type]()
    alias position = order + 2 if second_kind else order
    var result = x
    for lane in range(size):
        result[lane] = _all_four(widen(x[lane]))[position].cast[type]()
    return result


fn _all_four(x: Float64) -> _Values:
    if not x >= 0:
        return nan[DType.float64]()
    if x == 0:
        return _Values(1, 0, neginf[DType.float64](), neginf[DType.float64]())
    if x < 1.0e-9:
        return _Values(1, x / 2, _log_term(x) * (2.0 / PI_0), (-2.0 / PI_0) / x)
    if x < 20:
        return _by_recurrence(x)
    if isinf(x):
        return 0
    let zeroth = _asymptotic(0, x, cos(x) + sin(x), sin(x) - cos(x))
    let first = _asymptotic(1, x, sin(x) - cos(x), -cos(x) - sin(x))
    return _Values(zeroth[0], first[0], zeroth[1], first[1])


fn _log_term(x: Float64) -> Float64:
    return log(x) + (_EULER_GAMMA - _LN2)


fn _by_recurrence(x: Float64) -> _Values:
    """Runs the recurrence of J downwards from a negligible order (Miller), summing Neumann's series for Y."""
    var even = Float64(1)
    var odd = Float64(0)
    var norm = Float64(0)
    var series = Float64(0)
    var series_slope = Float64(0)
    for k in range(x.to_int() + 12, 0, -1):
        # Up to a common factor, `even` is J(2k) and `odd` is J(2k + 1).
        let odd_below = even * (4 * k) / x - odd
        let weight = Float64(1 if k % 2 == 0 else -1) / k
        norm += even * 2
        series += weight * even
        series_slope += weight * (odd_below - odd)
        odd = odd_below
        even = odd * (4 * k - 2) / x - even
    norm += even
    let zeroth = _log_term(x) * even - series * 2
    let first = _log_term(x) * odd - even / x + series_slope
    return _Values(even / norm, odd / norm, zeroth / norm * (2.0 / PI_0), first / norm * (2.0 / PI_0))


fn _asymptotic(order: Int, x: Float64, in_phase: Float64, quadrature: Float64) -> SIMD[DType.float64, 2]:
    """Returns J and Y from Hankel's expansion, given sqrt(2) times the cosine and sine of their phase."""
    var p = Float64(1)
    var q = Float64(0)
    var term = Float64(1)
    for k in range(1, 32, 2):
        term *= Float64(4 * order - (2 * k - 1) * (2 * k - 1)) / (8 * k) / x
        q += term
        term *= Float64((2 * k + 1) * (2 * k + 1) - 4 * order) / (8 * k + 8) / x
        p += term
    let envelope = sqrt(x) * sqrt(Float64(PI_0))
    return SIMD[DType.float64, 2](p * in_phase - q * quadrature, p * quadrature + q * in_phase) / envelope
