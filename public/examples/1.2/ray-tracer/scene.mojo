"""What there is to see, and the colour that a ray finds in it."""

from std.math import floor, sqrt

from vector import Vector, dot, mirror, mix, unit, vector

comptime FAR = Float32(1000)


@fieldwise_init
struct Sphere(TrivialRegisterPassable):
    var center: Vector
    var radius: Float32
    var color: Vector
    var shine: Float32

    def distance(self, origin: Vector, direction: Vector) -> Float32:
        """Returns how far the ray goes to hit this sphere, or FAR."""
        var offset = self.center - origin
        var along = dot(offset, direction)
        var depth = along * along - dot(offset, offset) + self.radius**2
        if along < 0 or depth < 0:
            return FAR
        return along - sqrt(depth)


struct Scene:
    """Spheres on a chequered floor."""

    var spheres: List[Sphere]
    var sun: Vector

    def __init__(out self, sun: Vector):
        self.spheres = []
        self.sun = unit(sun)

    def add(mut self, x: Float32, z: Float32, radius: Float32, color: Vector, shine: Float32):
        self.spheres.append(Sphere(vector(x, radius, z), radius, color, shine))

    def is_in_shadow(self, point: Vector) -> Bool:
        for sphere in self.spheres:
            if sphere.distance(point, self.sun) < FAR:
                return True
        return False

    def trace(self, origin: Vector, direction: Vector, bounces: Int) -> Vector:
        var haze = vector(0.95, 0.8, 0.65)
        var nearest = -origin[1] / direction[1] if direction[1] < 0 else FAR
        var hit = -1
        for i, sphere in enumerate(self.spheres):
            var distance = sphere.distance(origin, direction)
            if distance < nearest:
                nearest = distance
                hit = i
        if nearest >= FAR:
            return mix(haze, vector(0.1, 0.3, 0.75), max(direction[1], 0) ** 0.3)

        var point = origin + direction * nearest
        var square = Int(floor(point[0]) + floor(point[2]))
        var color = Vector(0.7) if square % 2 == 0 else Vector(0.15)
        var normal = vector(0, 1, 0)
        var shine = Float32(0.15)
        if hit >= 0:
            ref sphere = self.spheres[hit]
            color = sphere.color
            normal = unit(point - sphere.center)
            shine = sphere.shine

        # Step off the surface, so that the next rays do not hit it.
        point += normal * 0.001
        var mirrored = mirror(direction, normal)
        if self.is_in_shadow(point):
            color *= 0.15
        else:
            color *= 0.15 + 0.85 * max(dot(normal, self.sun), 0)
            color += max(dot(mirrored, self.sun), 0) ** 80
        if bounces > 0:
            color = mix(color, self.trace(point, mirrored, bounces - 1), shine)
        return mix(color, haze, nearest**2 / (nearest**2 + 1500))
