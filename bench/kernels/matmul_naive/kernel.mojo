struct Matrix:
    var data: DTypePointer[DType.float32]
    var size: Int

    fn __init__(inout self, size: Int, period: Int):
        self.data = DTypePointer[DType.float32].alloc(size * size)
        self.size = size
        for i in range(size * size):
            self.data.store(i, i % period)

    fn __del__(owned self):
        self.data.free()

    fn __getitem__(self, row: Int, column: Int) -> Float32:
        return self.data.load(row * self.size + column)

    fn __setitem__(self, row: Int, column: Int, value: Float32):
        self.data.store(row * self.size + column, value)


fn multiply(c: Matrix, a: Matrix, b: Matrix):
    for i in range(c.size):
        for k in range(c.size):
            for j in range(c.size):
                c[i, j] += a[i, k] * b[k, j]


fn matmul_naive(n: Int) -> Float64:
    let c = Matrix(n, 1)
    multiply(c, Matrix(n, 7), Matrix(n, 5))
    var trace: Float64 = 0
    for i in range(n):
        trace += c[i, i].cast[DType.float64]()
    return trace
