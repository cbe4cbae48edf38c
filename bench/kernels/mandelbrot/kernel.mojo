@value
@register_passable("trivial")
struct Point:
    var re: Float64
    var im: Float64

    fn squared_plus(self, c: Point) -> Point:
        return Point(self.re * self.re - self.im * self.im + c.re, 2 * self.re * self.im + c.im)

    fn norm(self) -> Float64:
        return self.re * self.re + self.im * self.im


fn escape_time(c: Point) -> Int:
    var z = c
    for step in range(200):
        if z.norm() > 4:
            return step
        z = z.squared_plus(c)
    return 200


fn mandelbrot(n: Int) -> Float64:
    var total = 0
    for y in range(n):
        for x in range(n):
            total += escape_time(Point(3 * Float64(x) / n - 2, 3 * Float64(y) / n - 1.5))
    return total
