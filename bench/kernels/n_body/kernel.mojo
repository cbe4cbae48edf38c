from math import sqrt


@value
@register_passable("trivial")
struct Vector:
    var x: Float64
    var y: Float64
    var z: Float64

    fn __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    fn __sub__(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    fn __mul__(self, factor: Float64) -> Vector:
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    fn squared(self) -> Float64:
        return self.x * self.x + self.y * self.y + self.z * self.z


@value
struct Body:
    var position: Vector
    var velocity: Vector
    var mass: Float64


fn advance(inout bodies: DynamicVector[Body], dt: Float64):
    for i in range(len(bodies)):
        for j in range(i + 1, len(bodies)):
            let apart = bodies[i].position - bodies[j].position
            let squared = apart.squared() + 0.25
            let pull = dt / (squared * sqrt(squared))
            bodies[i].velocity = bodies[i].velocity - apart * (bodies[j].mass * pull)
            bodies[j].velocity = bodies[j].velocity + apart * (bodies[i].mass * pull)
    for i in range(len(bodies)):
        bodies[i].position = bodies[i].position + bodies[i].velocity * dt


fn n_body(steps: Int) -> Float64:
    var bodies = DynamicVector[Body]()
    for i in range(8):
        bodies.push_back(Body(Vector(i, i * i % 5, i % 3), Vector(0, 0, 0), 1 + i))
    for _ in range(steps):
        advance(bodies, 1.0 / 65536)
    var energy: Float64 = 0
    for i in range(len(bodies)):
        energy += bodies[i].mass * bodies[i].velocity.squared()
    return energy
