# A ray tracer in three files. Every row of the picture is a task for a thread.

from display import show_image
from std.algorithm import parallelize
from std.math import sqrt
from std.sys import num_logical_cores
from std.time import perf_counter_ns

from scene import Scene
from vector import Vector, unit, vector

comptime WIDTH = 840
comptime HEIGHT = 560
comptime SAMPLES = 2  # along each side of a pixel


def pixel(scene: Scene, column: Int, row: Int) -> Vector:
    var eye = vector(0, 1.6, -5)
    var sum = Vector(0)
    for sample in range(SAMPLES * SAMPLES):
        var x = Float32(sample % SAMPLES) / SAMPLES + Float32(column - WIDTH // 2)
        var y = Float32(sample // SAMPLES) / SAMPLES + Float32(row - HEIGHT // 3)
        sum += scene.trace(eye, unit(vector(x, -y, WIDTH)), 4)
    # A screen wants brightness on a curve.
    return sqrt(sum / (SAMPLES * SAMPLES))


def main():
    var scene = Scene(vector(-0.6, 0.9, -0.5))
    scene.add(0, 1, 1, vector(0.9, 0.2, 0.02), 0.2)
    scene.add(-2.1, 1.8, 0.9, vector(0.8, 0.8, 0.8), 0.8)
    scene.add(1.7, 0.2, 0.6, vector(0.02, 0.35, 0.45), 0.25)
    scene.add(-0.9, -0.8, 0.35, vector(0.9, 0.65, 0.05), 0.2)

    var image = List[Float32](length=WIDTH * HEIGHT * 3, fill=0)

    def draw_row(row: Int) {mut image, scene}:
        for column in range(WIDTH):
            var color = pixel(scene, column, row)
            for channel in range(3):
                image[(row * WIDTH + column) * 3 + channel] = color[channel]

    var start = perf_counter_ns()
    parallelize(draw_row, HEIGHT)
    var milliseconds = (perf_counter_ns() - start) // 1_000_000
    print(t"Traced in {milliseconds} ms. Threads: {num_logical_cores()}")
    show_image(image, WIDTH, HEIGHT)
