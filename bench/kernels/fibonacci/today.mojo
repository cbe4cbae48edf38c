def fib(n: Int) -> Int:
    if n < 2:
        return n
    return fib(n - 1) + fib(n - 2)


def fibonacci(n: Int) -> Float64:
    return Float64(fib(n))
