# A multiplication written inside main. Each round prints its milliseconds and a checksum.
from sys import argv
from time import now


fn main() raises:
    let n = atol(argv()[1])
    let a = DTypePointer[DType.float32].alloc(n * n)
    let c = DTypePointer[DType.float32].alloc(n * n)
    for i in range(n * n):
        a[i] = i % 7
        c[i] = 0
    # ROUNDS
    let start = now()
    for i in range(n):
        for k in range(n):
            for j in range(n):
                c[i * n + j] += a[i * n + k] * a[k * n + j]
    print((now() - start) / 1e6, c[n + 1])
