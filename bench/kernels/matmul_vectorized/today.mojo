from std.algorithm import vectorize


def new_rows(n: Int, period: Int) -> List[Float32]:
    return [Float32(i % period) for i in range(n * n)]


def multiply_rows(mut c: List[Float32], a: List[Float32], b: List[Float32], n: Int):
    for i in range(n):
        for k in range(n):
            var factor = a[i * n + k]
            var row = c[i * n : (i + 1) * n].unsafe_ptr()
            var source = b[k * n : (k + 1) * n].unsafe_ptr()

            def columns[width: Int](j: Int) {imm}:
                row.unsafe_store(j, row.unsafe_load[width=width](j) + factor * source.unsafe_load[width=width](j))

            vectorize[4](n, columns)


def matmul_vectorized(n: Int) -> Float64:
    var c = new_rows(n, 1)
    multiply_rows(c, new_rows(n, 7), new_rows(n, 5), n)
    var trace: Float64 = 0
    for i in range(n):
        trace += Float64(c[i * n + i])
    return trace
