# A ray tracer in three files. Every row of the picture is a task for a thread.

from algorithm import parallelize
from display import show_image
from math import sqrt
from runtime.llcl import num_cores
from tensor import Tensor
from time import now

from scene import Scene
from vector import Vector, unit, vector

alias WIDTH = 840
alias HEIGHT = 560
alias SAMPLES = 2  # along each side of a pixel


fn pixel(scene: Scene, column: Int, row: Int) -> Vector:
    let eye = vector(0, 1.6, -5)
    var sum = Vector(0)
    for sample in range(SAMPLES * SAMPLES):
        let x = Float32(sample % SAMPLES) / SAMPLES + (column - WIDTH // 2)
        let y = Float32(sample // SAMPLES) / SAMPLES + (row - HEIGHT // 3)
        sum += scene.trace(eye, unit(vector(x, -y, WIDTH)), 4)
    # A screen wants brightness on a curve.
    return sqrt(sum / (SAMPLES * SAMPLES))


fn main():
    var scene = Scene(vector(-0.6, 0.9, -0.5))
    scene.add(0, 1, 1, vector(0.9, 0.2, 0.02), 0.2)
    scene.add(-2.1, 1.8, 0.9, vector(0.8, 0.8, 0.8), 0.8)
    scene.add(1.7, 0.2, 0.6, vector(0.02, 0.35, 0.45), 0.25)
    scene.add(-0.9, -0.8, 0.35, vector(0.9, 0.65, 0.05), 0.2)

    var image = Tensor[DType.float32](HEIGHT, WIDTH, 3)

    @parameter
    fn draw_row(row: Int):
        for column in range(WIDTH):
            let color = pixel(scene, column, row)
            for channel in range(3):
                image[(row * WIDTH + column) * 3 + channel] = color[channel]

    let start = now()
    parallelize[draw_row](HEIGHT)
    let milliseconds = (now() - start) // 1_000_000
    print("Traced in", milliseconds, "ms. Threads:", num_cores())
    show_image(image)
