from autotune import autotune, search
from std.time import perf_counter_ns

comptime Product = def (Int) thin -> Float64


def new_square(n: Int, period: Int) -> List[Float32]:
    return [Float32(i % period) for i in range(n * n)]


def packed(n: Int) -> Float64:
    """Copies each band of `a` and strip of `b` into the order in which a tile reads it."""
    comptime rows = autotune(2, 4, 8)
    comptime width = autotune(4, 8, 16)
    comptime Lanes = SIMD[DType.float32, width]
    var c, a, b = new_square(n, 1), new_square(n, 7), new_square(n, 5)
    var bands = List[Float32](unsafe_uninit_length=n * n)
    var strip = List[Lanes](unsafe_uninit_length=n)
    for top in range(0, n, rows):
        for k in range(n):
            comptime for i in range(rows):
                bands[top * n + k * rows + i] = a[(top + i) * n + k]
    for j in range(0, n, width):
        for k in range(n):
            strip[k] = b.unsafe_ptr().unsafe_load[width=width](k * n + j)
        for top in range(0, n, rows):
            var band = bands.unsafe_ptr().unsafe_offset(top * n)
            var sums = Array[Lanes, rows](fill=0)
            for k in range(n):
                comptime for i in range(rows):
                    sums[i] += band[unsafe_offset = k * rows + i] * strip.unsafe_get(k)
            comptime for i in range(rows):
                c.unsafe_ptr().unsafe_store((top + i) * n + j, sums[i])
    var trace: Float64 = 0
    for i in range(n):
        trace += Float64(c[i * n + i])
    return trace


def fastest(candidates: Span[Product, ImmStaticOrigin]) -> Int:
    var best, best_time = 0, Int.MAX
    for _ in range(8):
        for i, candidate in enumerate(candidates):
            var start = Int(perf_counter_ns())
            _ = candidate(512)
            var time = Int(perf_counter_ns()) - start
            if time < best_time:
                best, best_time = i, time
    return best


def matmul_packed(n: Int) -> Float64:
    comptime best = search[Product, packed, fastest]()
    return best(n)
