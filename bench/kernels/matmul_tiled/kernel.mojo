from utils.static_tuple import StaticTuple

alias Floats = DTypePointer[DType.float32]


fn new_square(n: Int, period: Int) -> Floats:
    let data = Floats.alloc(n * n)
    for i in range(n * n):
        data.store(i, i % period)
    return data


fn multiply_tiles[rows: Int, width: Int](c: Floats, a: Floats, b: Floats, n: Int):
    for top in range(0, n, rows):
        for j in range(0, n, width):
            var sums = StaticTuple[rows, SIMD[DType.float32, width]]()
            for i in range(rows):
                sums[i] = 0
            for k in range(n):
                let b_row = b.simd_load[width](k * n + j)
                for i in range(rows):
                    sums[i] += a.load((top + i) * n + k) * b_row
            for i in range(rows):
                c.simd_store[width]((top + i) * n + j, sums[i])


fn matmul_tiled(n: Int) -> Float64:
    let c = new_square(n, 1)
    let a = new_square(n, 7)
    let b = new_square(n, 5)
    multiply_tiles[4, 8](c, a, b, n)
    var trace: Float64 = 0
    for i in range(n):
        trace += c.load(i * n + i).cast[DType.float64]()
    a.free()
    b.free()
    c.free()
    return trace
