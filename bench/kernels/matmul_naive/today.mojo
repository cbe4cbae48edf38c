struct Matrix:
    var cells: List[Float32]
    var size: Int

    def __init__(out self, size: Int, period: Int):
        self.cells = [Float32(i % period) for i in range(size * size)]
        self.size = size

    def __getitem__(ref self, row: Int, column: Int) -> ref[self.cells[0]] Float32:
        return self.cells[row * self.size + column]


def multiply(mut c: Matrix, a: Matrix, b: Matrix):
    for i in range(c.size):
        for k in range(c.size):
            var factor = a[i, k]
            for j in range(c.size):
                c[i, j] += factor * b[k, j]


def matmul_naive(n: Int) -> Float64:
    var c = Matrix(n, 1)
    multiply(c, Matrix(n, 7), Matrix(n, 5))
    var trace: Float64 = 0
    for i in range(n):
        trace += Float64(c[i, i])
    return trace
