def run(n):
    c, a, b = ([float(i % period) for i in range(n * n)] for period in (1, 7, 5))
    for i in range(n):
        for k in range(n):
            for j in range(n):
                c[i * n + j] += a[i * n + k] * b[k * n + j]
    return sum(c[:: n + 1])
