"""Angles in radians from ratios."""

from ._coefficients import atan_tail
from ._ieee import has_sign_bit, scale, stored_exponent
from ._wide import Wide, is_tiny, widen
from .arithmetic import abs, copysign, max, min
from .floating import isnan
from .limit import isinf


fn asin[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the angle in [-pi/2, pi/2] whose sine is `x`, within 1 ULP."""
    let side = abs(widen(x))
    let angle = _first_quadrant_angle(Wide[type, size](side), _other_side[type](side))
    return is_tiny(x).select(x, copysign(angle.narrow(), x))


fn acos[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the angle in [0, pi] whose cosine is `x`, within 1 ULP."""
    let side = abs(widen(x))
    let angle = _first_quadrant_angle(_other_side[type](side), Wide[type, size](side))
    return Wide[type, size].choose(x < 0, Wide[type, size].pi() - angle, angle).narrow()


fn atan[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the angle in [-pi/2, pi/2] whose tangent is `x`, within 1 ULP."""
    let angle = _first_quadrant_angle(Wide[type, size](min(abs(widen(x)), 1.0e30)), Wide[type, size](1.0))
    return is_tiny(x).select(x, copysign(angle.narrow(), x))


fn atan2[type: DType, size: Int](y: SIMD[type, size], x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the angle in [-pi, pi] of the point (x, y), within 1 ULP. The special cases are those of C."""
    # Only the ratio matters: an infinity counts as 1 beside a finite 0, and the origin lies on the x axis.
    let infinite = isinf(x) | isinf(y)
    let rise = infinite.select(widen(isinf(y)), abs(widen(y)))
    let run = infinite.select(widen(isinf(x)), (y == 0).select(SIMD[DType.float64, size](1), abs(widen(x))))
    let exponent = stored_exponent(max(rise, run))
    let scaled_rise = Wide[type, size](scale(rise, -exponent))
    let general = _first_quadrant_angle(scaled_rise, Wide[type, size](scale(run, -exponent)))
    # Scaling would push the rise of a very flat angle into the subnormals.
    let slope = rise / run
    let acute = Wide[type, size].choose(slope < 1.0e-30, slope, general)
    let angle = Wide[type, size].choose(has_sign_bit(x), Wide[type, size].pi() - acute, acute)
    return (isnan(x) | isnan(y)).select(x + y, copysign(angle.narrow(), y))


@always_inline
fn _other_side[type: DType, size: Int](side: SIMD[DType.float64, size]) -> Wide[type, size]:
    """Returns sqrt(1 - side^2)."""
    return (Wide[type, size].sum(1.0, -side) * Wide[type, size].sum(1.0, side)).square_root()


fn _first_quadrant_angle[type: DType, size: Int](y: Wide[type, size], x: Wide[type, size]) -> Wide[type, size]:
    # Measured from the nearest of the x axis, the diagonal and the y axis, the tangent is at most tan(pi/8).
    alias tan_of_eighth = 0.41421356237309503
    let flat = y.high <= x.high * tan_of_eighth
    let steep = x.high <= y.high * tan_of_eighth
    let rise = Wide[type, size].choose(flat, y, Wide[type, size].choose(steep, -x, y - x))
    let run = Wide[type, size].choose(flat, x, Wide[type, size].choose(steep, y, y + x))
    let half_turns = widen(~flat) * (widen(steep) + 1) * 0.25
    let t = rise / run
    let z = t.high * t.high
    return Wide[type, size].pi().scaled(half_turns) + (t + z * (t.high * atan_tail[type](z) - t.low))
