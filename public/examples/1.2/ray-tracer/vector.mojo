"""Points, directions and colours, each in one SIMD register."""

from std.math import sqrt

comptime Vector = SIMD[DType.float32, 4]


def vector(x: Float32, y: Float32, z: Float32) -> Vector:
    return Vector(x, y, z, 0)


def dot(a: Vector, b: Vector) -> Float32:
    return (a * b).reduce_add()


def unit(v: Vector) -> Vector:
    return v / sqrt(dot(v, v))


def mirror(direction: Vector, normal: Vector) -> Vector:
    return direction - normal * (2 * dot(direction, normal))


def mix(a: Vector, b: Vector, share_of_b: Float32) -> Vector:
    return a + (b - a) * share_of_b
