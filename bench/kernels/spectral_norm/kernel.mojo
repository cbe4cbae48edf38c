from math import sqrt

alias Doubles = DynamicVector[Float64]


fn entry(i: Int, j: Int) -> Float64:
    return 1 / Float64((i + j) * (i + j + 1) // 2 + i + 1)


fn apply[transposed: Bool](inout result: Doubles, values: Doubles):
    for i in range(len(values)):
        var total: Float64 = 0
        for j in range(len(values)):
            total += (entry(j, i) if transposed else entry(i, j)) * values[j]
        result[i] = total


fn ones(n: Int) -> Doubles:
    var values = Doubles(n)
    values.resize(n, 1)
    return values


fn spectral_norm(n: Int) -> Float64:
    var u = ones(n)
    var v = ones(n)
    for _ in range(20):
        apply[False](v, u)
        apply[True](u, v)
    var uu: Float64 = 0
    var vv: Float64 = 0
    for i in range(n):
        uu += u[i] * u[i]
        vv += v[i] * v[i]
    return sqrt(uu / vv)
