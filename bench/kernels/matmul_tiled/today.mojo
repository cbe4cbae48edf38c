def new_square(n: Int, period: Int) -> List[Float32]:
    return [Float32(i % period) for i in range(n * n)]


def multiply_tiles[rows: Int, width: Int](mut c: List[Float32], a: List[Float32], b: List[Float32], n: Int):
    for top in range(0, n, rows):
        for j in range(0, n, width):
            var sums = Array[SIMD[DType.float32, width], rows](fill=0)
            for k in range(n):
                var b_row = b.unsafe_ptr().unsafe_load[width=width](k * n + j)
                comptime for i in range(rows):
                    sums[i] += a[(top + i) * n + k] * b_row
            comptime for i in range(rows):
                c.unsafe_ptr().unsafe_store((top + i) * n + j, sums[i])


def matmul_tiled(n: Int) -> Float64:
    var c = new_square(n, 1)
    multiply_tiles[4, 8](c, new_square(n, 7), new_square(n, 5), n)
    var trace: Float64 = 0
    for i in range(n):
        trace += Float64(c[i * n + i])
    return trace
