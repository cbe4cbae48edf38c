from math import sqrt


class Body:
    def __init__(self, x, y, z, mass):
        self.x, self.y, self.z, self.mass = x, y, z, mass
        self.vx = self.vy = self.vz = 0.0


def advance(bodies, dt):
    for i, a in enumerate(bodies):
        for b in bodies[i + 1 :]:
            x, y, z = a.x - b.x, a.y - b.y, a.z - b.z
            squared = x * x + y * y + z * z + 0.25
            pull = dt / (squared * sqrt(squared))
            on_a, on_b = b.mass * pull, a.mass * pull
            a.vx, a.vy, a.vz = a.vx - x * on_a, a.vy - y * on_a, a.vz - z * on_a
            b.vx, b.vy, b.vz = b.vx + x * on_b, b.vy + y * on_b, b.vz + z * on_b
    for a in bodies:
        a.x, a.y, a.z = a.x + a.vx * dt, a.y + a.vy * dt, a.z + a.vz * dt


def run(steps):
    bodies = [Body(i, i * i % 5, i % 3, 1.0 + i) for i in range(8)]
    for _ in range(steps):
        advance(bodies, 1 / 65536)
    return sum(a.mass * (a.vx * a.vx + a.vy * a.vy + a.vz * a.vz) for a in bodies)
