from math import sqrt


def entry(i, j):
    return 1 / ((i + j) * (i + j + 1) // 2 + i + 1)


def run(n):
    u = [1.0] * n
    for _ in range(20):
        v = [sum(entry(i, j) * u[j] for j in range(n)) for i in range(n)]
        u = [sum(entry(j, i) * v[j] for j in range(n)) for i in range(n)]
    return sqrt(sum(x * x for x in u) / sum(x * x for x in v))
