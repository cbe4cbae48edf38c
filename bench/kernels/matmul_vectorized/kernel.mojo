from algorithm import vectorize


struct Rows:
    var data: DTypePointer[DType.float32]
    var size: Int

    fn __init__(inout self, size: Int, period: Int):
        self.data = DTypePointer[DType.float32].alloc(size * size)
        self.size = size
        for i in range(size * size):
            self.data.store(i, i % period)

    fn __del__(owned self):
        self.data.free()

    fn load[width: Int](self, row: Int, column: Int) -> SIMD[DType.float32, width]:
        return self.data.simd_load[width](row * self.size + column)

    fn store[width: Int](self, row: Int, column: Int, values: SIMD[DType.float32, width]):
        self.data.simd_store[width](row * self.size + column, values)


fn multiply_rows(c: Rows, a: Rows, b: Rows):
    for i in range(c.size):
        for k in range(c.size):

            @parameter
            fn columns[width: Int](j: Int):
                c.store[width](i, j, c.load[width](i, j) + a.load[1](i, k) * b.load[width](k, j))

            vectorize[4, columns](c.size)


fn matmul_vectorized(n: Int) -> Float64:
    let c = Rows(n, 1)
    multiply_rows(c, Rows(n, 7), Rows(n, 5))
    var trace: Float64 = 0
    for i in range(n):
        trace += c.load[1](i, i).cast[DType.float64]()
    return trace
