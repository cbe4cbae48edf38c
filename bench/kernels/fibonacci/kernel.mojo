fn fib(n: Int) -> Int:
    if n < 2:
        return n
    return fib(n - 1) + fib(n - 2)


fn fibonacci(n: Int) -> Float64:
    return fib(n)
