"""Four ways to add the product of `a` and `b` to `c`."""

from autotune import autotune, search
from std.algorithm import parallelize, vectorize
from std.time import perf_counter_ns

comptime Floats[n: Int] = SIMD[DType.float32, n]
comptime Kernel = def (mut Matrix, Matrix, Matrix) thin -> None


struct Matrix:
    """A square matrix, row by row."""

    var cells: List[Float32]
    var size: Int

    def __init__(out self, size: Int, value: Float32):
        self.cells = List(length=size * size, fill=value)
        self.size = size

    def load[n: Int](self, row: Int, column: Int) -> Floats[n]:
        return self.cells.unsafe_ptr().unsafe_load[width=n](row * self.size + column)

    def add[n: Int](mut self, row: Int, column: Int, values: Floats[n]):
        var sum = self.load[n](row, column) + values
        self.cells.unsafe_ptr().unsafe_store(row * self.size + column, sum)


def plain(mut c: Matrix, a: Matrix, b: Matrix):
    """The same loops as the Python, with types."""
    for i in range(c.size):
        for j in range(c.size):
            for k in range(c.size):
                c.add(i, j, a.load[1](i, k) * b.load[1](k, j))


def multiply_row(mut c: Matrix, a: Matrix, b: Matrix, i: Int):
    for k in range(c.size):
        var factor = a.load[1](i, k)

        def columns[n: Int](j: Int) {mut c, imm}:
            c.add(i, j, b.load[n](k, j) * factor)

        vectorize[16](c.size, columns)


def vectorized(mut c: Matrix, a: Matrix, b: Matrix):
    """Sixteen columns at a time."""
    for i in range(c.size):
        multiply_row(c, a, b, i)


def parallel(mut c: Matrix, a: Matrix, b: Matrix):
    """The rows, shared out among threads."""
    parallelize(lambda (i: Int) {mut c, imm}: multiply_row(c, a, b, i), c.size)


def tiled(mut c: Matrix, a: Matrix, b: Matrix):
    """Sums a tile of `c` in registers. The size must be a multiple of 16."""
    comptime rows = autotune(1, 2, 4)
    comptime width = autotune(8, 16)

    def band(index: Int) {mut c, imm}:
        var top = index * rows
        for j in range(0, c.size, width):
            var sums = Array[Floats[width], rows](fill=0)
            for k in range(c.size):
                var b_row = b.load[width](k, j)
                comptime for i in range(rows):
                    sums[i] += b_row * a.load[1](top + i, k)
            comptime for i in range(rows):
                c.add(top + i, j, sums[i])

    parallelize(band, c.size // rows)


def gigaflops(kernel: Kernel, size: Int) raises -> Float64:
    """Runs a kernel for a tenth of a second, and checks what it gives."""
    var a, b, c = Matrix(size, 2), Matrix(size, 3), Matrix(size, 0)
    kernel(c, a, b)
    if c.load[1](size - 1, size - 1) != Float32(2 * 3 * size):
        raise "the product is wrong"
    var start, runs = perf_counter_ns(), 0
    while perf_counter_ns() - start < 100_000_000:
        kernel(c, a, b)
        runs += 1
    return Float64(2 * size**3 * runs) / Float64(perf_counter_ns() - start)


def fastest(candidates: Span[Kernel, ImmStaticOrigin]) raises -> Int:
    """Runs while the program is being compiled."""
    var best, best_speed = 0, 0.0
    for i, candidate in enumerate(candidates):
        var speed = gigaflops(candidate, 256)
        if speed > best_speed:
            best, best_speed = i, speed
    return best


def autotuned(mut c: Matrix, a: Matrix, b: Matrix):
    """The tile that is fastest on this device. The Autotune panel has the times."""
    comptime best = search[Kernel, tiled, fastest]()
    best(c, a, b)
