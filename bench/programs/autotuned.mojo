# Times the matmul example's autotuned kernel. Each round prints its milliseconds and one element.
from time import now

from kernels import Matrix, autotuned


fn main():
    let a = Matrix(512, 2)
    let b = Matrix(512, 3)
    for _ in range(15):
        let c = Matrix(512, 0)
        let start = now()
        autotuned(c, a, b)
        print((now() - start) / 1e6, c.load[1](511, 511))
