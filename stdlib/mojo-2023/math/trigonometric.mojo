"""Sine, cosine and tangent, of angles in radians of any size."""

from ._angle import reduce_angle
from ._coefficients import PI_0
from ._wide import Wide, widen


fn sin[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the sine, within 1 ULP."""
    return (x == 0).select(x, reduce_angle[type](widen(x)).sin().narrow())


fn cos[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the cosine, within 1 ULP."""
    return reduce_angle[type](widen(x)).cos().narrow()


fn tan[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the tangent, within 1 ULP."""
    let angle = reduce_angle[type](widen(x))
    return (x == 0).select(x, (angle.sin() / angle.cos()).narrow())


@always_inline
fn degrees[type: DType, size: Int](angle: SIMD[type, size]) -> SIMD[type, size]:
    """Converts an angle from radians to degrees."""
    return Wide[type, size](widen(angle) * (180.0 / PI_0)).narrow()


@always_inline
fn radians[type: DType, size: Int](angle: SIMD[type, size]) -> SIMD[type, size]:
    """Converts an angle from degrees to radians."""
    return Wide[type, size](widen(angle) * (PI_0 / 180.0)).narrow()
