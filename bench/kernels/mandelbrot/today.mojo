@fieldwise_init
struct Point(TrivialRegisterPassable):
    var re: Float64
    var im: Float64

    def squared_plus(self, c: Point) -> Point:
        return Point(self.re * self.re - self.im * self.im + c.re, 2 * self.re * self.im + c.im)

    def norm(self) -> Float64:
        return self.re * self.re + self.im * self.im


def escape_time(c: Point) -> Int:
    var z = c
    for step in range(200):
        if z.norm() > 4:
            return step
        z = z.squared_plus(c)
    return 200


def mandelbrot(n: Int) -> Float64:
    var total = 0
    for y in range(n):
        for x in range(n):
            total += escape_time(Point(3 * Float64(x) / Float64(n) - 2, 3 * Float64(y) / Float64(n) - 1.5))
    return Float64(total)
