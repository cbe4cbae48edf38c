"""What there is to see, and the colour that a ray finds in it."""

from math import floor, max, sqrt

from vector import Vector, dot, mix, reflect, unit, vector

alias FAR = Float32(1000)


@value
@register_passable("trivial")
struct Sphere:
    var center: Vector
    var radius: Float32
    var color: Vector
    var shine: Float32

    fn distance(self, origin: Vector, direction: Vector) -> Float32:
        """Returns how far the ray goes to hit this sphere, or FAR."""
        let offset = self.center - origin
        let along = dot(offset, direction)
        let depth = along * along - dot(offset, offset) + self.radius**2
        if along < 0 or depth < 0:
            return FAR
        return along - sqrt(depth)


struct Scene:
    """Spheres on a chequered floor."""

    var spheres: DynamicVector[Sphere]
    var sun: Vector

    fn __init__(inout self, sun: Vector):
        self.spheres = DynamicVector[Sphere]()
        self.sun = unit(sun)

    fn add(inout self, x: Float32, z: Float32, radius: Float32, color: Vector, shine: Float32):
        self.spheres.push_back(Sphere(vector(x, radius, z), radius, color, shine))

    fn is_in_shadow(self, point: Vector) -> Bool:
        for i in range(len(self.spheres)):
            if self.spheres[i].distance(point, self.sun) < FAR:
                return True
        return False

    fn trace(self, origin: Vector, direction: Vector, bounces: Int) -> Vector:
        let haze = vector(0.95, 0.8, 0.65)
        var nearest = -origin[1] / direction[1] if direction[1] < 0 else FAR
        var hit = -1
        for i in range(len(self.spheres)):
            let distance = self.spheres[i].distance(origin, direction)
            if distance < nearest:
                nearest = distance
                hit = i
        if nearest >= FAR:
            return mix(haze, vector(0.1, 0.3, 0.75), max(direction[1], 0) ** 0.3)

        var point = origin + direction * nearest
        let square = (floor(point[0]) + floor(point[2])).to_int()
        var color = Vector(0.7) if square % 2 == 0 else Vector(0.15)
        var normal = vector(0, 1, 0)
        var shine = Float32(0.15)
        if hit >= 0:
            let sphere = self.spheres[hit]
            color = sphere.color
            normal = unit(point - sphere.center)
            shine = sphere.shine

        # Step off the surface, so that the next rays do not hit it.
        point += normal * 0.001
        let mirrored = reflect(direction, normal)
        if self.is_in_shadow(point):
            color *= 0.15
        else:
            color *= 0.15 + 0.85 * max(dot(normal, self.sun), 0)
            color += max(dot(mirrored, self.sun), 0) ** 80
        if bounces > 0:
            color = mix(color, self.trace(point, mirrored, bounces - 1), shine)
        return mix(color, haze, nearest**2 / (nearest**2 + 1500))
