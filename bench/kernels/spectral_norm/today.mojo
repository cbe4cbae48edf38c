from std.math import sqrt

comptime Doubles = List[Float64]


def entry(i: Int, j: Int) -> Float64:
    return 1 / Float64((i + j) * (i + j + 1) // 2 + i + 1)


def apply[transposed: Bool](mut result: Doubles, values: Doubles):
    for i in range(len(values)):
        var total: Float64 = 0
        for j in range(len(values)):
            total += (entry(j, i) if transposed else entry(i, j)) * values[j]
        result[i] = total


def spectral_norm(n: Int) -> Float64:
    var u = Doubles(length=n, fill=1)
    var v = Doubles(length=n, fill=1)
    for _ in range(20):
        apply[False](v, u)
        apply[True](u, v)
    var uu: Float64 = 0
    var vv: Float64 = 0
    for i in range(n):
        uu += u[i] * u[i]
        vv += v[i] * v[i]
    return sqrt(uu / vv)
