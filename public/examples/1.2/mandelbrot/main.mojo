# The Mandelbrot set: eight points to a vector, and a row to a thread.

from display import Colormap, show_image
from std.algorithm import parallelize, vectorize
from std.math import iota, sqrt
from std.time import perf_counter_ns

comptime WIDTH = 900
comptime HEIGHT = 660
comptime MAX_STEPS = 250

# Try -0.745, 0.113 and 0.02 for a closer look.
comptime CENTER_X = -0.65
comptime CENTER_Y = 0.0
comptime SPAN = 3.3

comptime Floats[n: Int] = SIMD[DType.float32, n]


def escape_time[n: Int](x: Floats[n], y: Floats[n]) -> Floats[n]:
    """Counts the steps until each point flies off. One that stays gives 0."""
    var re, im = x, y
    var steps = Floats[n](1)
    var is_near = SIMD[DType.bool, n](fill=True)
    for _ in range(MAX_STEPS):
        is_near &= (re * re + im * im).le(4)
        if not any(is_near):
            break
        steps = is_near.select(steps + 1, steps)
        re, im = re * re - im * im + x, 2 * re * im + y
    return is_near.select(Floats[n](0), steps)


def main():
    var image = List[Float32](length=WIDTH * HEIGHT, fill=0)
    var pixels = image.unsafe_ptr()
    comptime scale = Float32(SPAN / WIDTH)

    def draw_row(row: Int) {pixels}:
        var y = scale * Float32(row - HEIGHT // 2) + CENTER_Y

        def draw[n: Int](column: Int) {imm}:
            var x = iota[DType.float32, n](Float32(column - WIDTH // 2)) * scale + CENTER_X
            pixels.unsafe_store(row * WIDTH + column, sqrt(escape_time[n](x, y)))

        vectorize[8](WIDTH, draw)

    var start = perf_counter_ns()
    parallelize(draw_row, HEIGHT)
    print(t"Drew {WIDTH * HEIGHT} points in {(perf_counter_ns() - start) // 1_000_000} ms")
    show_image(image, WIDTH, HEIGHT, Colormap.heat)
