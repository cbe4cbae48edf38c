"""Points, directions and colours, each in one SIMD register."""

from math import sqrt

alias Vector = SIMD[DType.float32, 4]


fn vector(x: Float32, y: Float32, z: Float32) -> Vector:
    return Vector(x, y, z, 0)


fn dot(a: Vector, b: Vector) -> Float32:
    return (a * b).reduce_add()


fn unit(v: Vector) -> Vector:
    return v / sqrt(dot(v, v))


fn reflect(direction: Vector, normal: Vector) -> Vector:
    return direction - normal * (2 * dot(direction, normal))


fn mix(a: Vector, b: Vector, share_of_b: Float32) -> Vector:
    return a + (b - a) * share_of_b
