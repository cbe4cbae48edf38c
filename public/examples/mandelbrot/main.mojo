# The Mandelbrot set: eight points to a vector, and a row to a thread.

from algorithm import parallelize, vectorize
from display import Colormap, show_image
from math import iota, sqrt
from tensor import Tensor
from time import now

alias WIDTH = 900
alias HEIGHT = 660
alias MAX_STEPS = 250

# Try -0.745, 0.113 and 0.02 for a closer look.
alias CENTER_X = -0.65
alias CENTER_Y = 0.0
alias SPAN = 3.3

alias float = DType.float32


fn escape_time[n: Int](x: SIMD[float, n], y: SIMD[float, n]) -> SIMD[float, n]:
    """Counts the steps until each point flies off. One that stays gives 0."""
    var re = x
    var im = y
    var steps = SIMD[float, n](1)
    var is_near = SIMD[DType.bool, n](True)
    for _ in range(MAX_STEPS):
        is_near &= re * re + im * im <= 4
        if not is_near.reduce_or():
            break
        steps = is_near.select(steps + 1, steps)
        let next_re = re * re - im * im + x
        im = 2 * re * im + y
        re = next_re
    return is_near.select(SIMD[float, n](0), steps)


fn main():
    var image = Tensor[float](HEIGHT, WIDTH)
    let scale = Float32(SPAN / WIDTH)

    @parameter
    fn draw_row(row: Int):
        let y = scale * (row - HEIGHT // 2) + CENTER_Y

        @parameter
        fn draw[n: Int](column: Int):
            let x = iota[float, n](column - WIDTH // 2) * scale + CENTER_X
            image.simd_store[n](row * WIDTH + column, sqrt(escape_time[n](x, y)))

        vectorize[8, draw](WIDTH)

    let start = now()
    parallelize[draw_row](HEIGHT)
    print("Drew", WIDTH * HEIGHT, "points in", (now() - start) // 1_000_000, "ms")
    show_image(image, Colormap.heat)
