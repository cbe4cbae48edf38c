"""Four ways to add the product of `a` and `b` to `c`."""

from algorithm import parallelize, vectorize
from autotune import autotune, search
from benchmark import Benchmark
from utils.static_tuple import StaticTuple

alias float = DType.float32
alias Kernel = fn (Matrix, Matrix, Matrix) -> None


struct Matrix:
    """A square matrix, row by row."""

    var data: DTypePointer[float]
    var size: Int

    fn __init__(inout self, size: Int, value: Float32):
        self.data = DTypePointer[float].alloc(size * size)
        self.size = size
        for i in range(size * size):
            self.data.store(i, value)

    fn __del__(owned self):
        self.data.free()

    fn load[n: Int](self, row: Int, column: Int) -> SIMD[float, n]:
        return self.data.simd_load[n](row * self.size + column)

    fn add[n: Int](self, row: Int, column: Int, values: SIMD[float, n]):
        let sum = self.load[n](row, column) + values
        self.data.simd_store[n](row * self.size + column, sum)


fn plain(c: Matrix, a: Matrix, b: Matrix):
    """The same loops as the Python, with types."""
    for i in range(c.size):
        for j in range(c.size):
            for k in range(c.size):
                c.add[1](i, j, a.load[1](i, k) * b.load[1](k, j))


fn multiply_row(c: Matrix, a: Matrix, b: Matrix, i: Int):
    for k in range(c.size):
        let factor = a.load[1](i, k)

        @parameter
        fn columns[n: Int](j: Int):
            c.add[n](i, j, b.load[n](k, j) * factor)

        vectorize[16, columns](c.size)


fn vectorized(c: Matrix, a: Matrix, b: Matrix):
    """Sixteen columns at a time."""
    for i in range(c.size):
        multiply_row(c, a, b, i)


fn parallel(c: Matrix, a: Matrix, b: Matrix):
    """The rows, shared out among threads."""

    @parameter
    fn row(i: Int):
        multiply_row(c, a, b, i)

    parallelize[row](c.size)


fn tiled(c: Matrix, a: Matrix, b: Matrix):
    """Sums a tile of `c` in registers. The size must be a multiple of 16."""
    alias rows = autotune(1, 2, 4)
    alias width = autotune(8, 16)

    @parameter
    fn band(index: Int):
        let top = index * rows
        for j in range(0, c.size, width):
            var sums = StaticTuple[rows, SIMD[float, width]]()

            @unroll
            for i in range(rows):
                sums[i] = 0
            for k in range(c.size):
                let b_row = b.load[width](k, j)

                @unroll
                for i in range(rows):
                    sums[i] += b_row * a.load[1](top + i, k)

            @unroll
            for i in range(rows):
                c.add[width](top + i, j, sums[i])

    parallelize[band](c.size // rows)


fn fastest(candidates: Pointer[Kernel], count: Int) -> Int:
    """Runs while the program is being compiled."""
    let a = Matrix(256, 2)
    let b = Matrix(256, 3)
    let c = Matrix(256, 0)
    var best = 0
    var best_time = 0
    for i in range(count):

        @parameter
        fn multiply():
            candidates.load(i)(c, a, b)

        let time = Benchmark(1, 1000, 50_000_000, 150_000_000).run[multiply]()
        if i == 0 or time < best_time:
            best = i
            best_time = time
    return best


fn autotuned(c: Matrix, a: Matrix, b: Matrix):
    """The tile that is fastest on this device. The Autotune panel has the times."""
    alias best: Kernel
    search[Kernel, tiled, fastest -> best]()
    best(c, a, b)
