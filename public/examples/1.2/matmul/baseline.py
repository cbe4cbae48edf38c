"""The multiplication in plain Python, on smaller matrices so that it ends soon."""

from time import perf_counter


def multiply(c, a, b):
    size = len(c)
    for i in range(size):
        for j in range(size):
            for k in range(size):
                c[i][j] += a[i][k] * b[k][j]


def gigaflops(size):
    a, b, c = ([[value] * size for _ in range(size)] for value in (2.0, 3.0, 0.0))
    start = perf_counter()
    multiply(c, a, b)
    return 2 * size**3 / (perf_counter() - start) / 1e9
