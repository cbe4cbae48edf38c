from std.math import sqrt


@fieldwise_init
struct Vector(TrivialRegisterPassable):
    var x: Float64
    var y: Float64
    var z: Float64

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor: Float64) -> Vector:
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def squared(self) -> Float64:
        return self.x * self.x + self.y * self.y + self.z * self.z


@fieldwise_init
struct Body(ImplicitlyCopyable):
    var position: Vector
    var velocity: Vector
    var mass: Float64


def advance(mut bodies: List[Body], dt: Float64):
    for i in range(len(bodies)):
        for j in range(i + 1, len(bodies)):
            var apart = bodies[i].position - bodies[j].position
            var squared = apart.squared() + 0.25
            var pull = dt / (squared * sqrt(squared))
            bodies[i].velocity = bodies[i].velocity - apart * (bodies[j].mass * pull)
            bodies[j].velocity = bodies[j].velocity + apart * (bodies[i].mass * pull)
    for ref body in bodies:
        body.position = body.position + body.velocity * dt


def n_body(steps: Int) -> Float64:
    var bodies = List[Body]()
    for i in range(8):
        bodies.append(Body(Vector(Float64(i), Float64(i * i % 5), Float64(i % 3)), Vector(0, 0, 0), Float64(1 + i)))
    for _ in range(steps):
        advance(bodies, 1.0 / 65536)
    var energy: Float64 = 0
    for body in bodies:
        energy += body.mass * body.velocity.squared()
    return energy
