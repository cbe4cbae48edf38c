"""Divisors, counting and long products."""

from std._bridge import fail
from std.sys.info import bit_width_of


def gcd(m: Int, n: Int, /) -> Int:
    """Returns the greatest common divisor, which is never negative."""
    var a = m
    var b = n
    while b != 0:
        a, b = b, a % b
    return abs(a)


def lcm(m: Int, n: Int, /) -> Int:
    """Returns the least common multiple, which is never negative."""
    return abs(m // gcd(m, n) * n)


def gcd(values: Span[Int, _], /) -> Int:
    """Returns the greatest common divisor of any number of integers."""
    var result = 0
    for value in values:
        result = gcd(result, value)
    return result


def gcd(*values: Int) -> Int:
    """Returns the greatest common divisor of any number of integers."""
    var result = 0
    for value in values:
        result = gcd(result, value)
    return result


def lcm(values: Span[Int, _], /) -> Int:
    """Returns the least common multiple of any number of integers."""
    var result = 1
    for value in values:
        result = lcm(result, value)
    return result


def lcm(*values: Int) -> Int:
    """Returns the least common multiple of any number of integers."""
    var result = 1
    for value in values:
        result = lcm(result, value)
    return result


def factorial(n: Int) -> Int:
    """Returns the product of 1 to `n`. It stops the program unless `n` is from 0 to 20, where that fits an `Int`."""
    if not 0 <= n <= 20:
        fail(String("factorial needs an integer from 0 to 20, not ", n))
    return perm(n, n)


def perm(n: Int, k: Int = -1) -> Int:
    """Counts the ways to choose `k` of `n` things in order, or all of them if `k` is left out."""
    if k < 0:
        return factorial(n)
    var result = 1
    for factor in range(n - k + 1, n + 1):
        result *= factor
    return result


def comb(n: Int, k: Int) -> Int:
    """Counts the ways to choose `k` of `n` things, whatever their order."""
    if not 0 <= k <= n:
        return 0
    var result = Int128(1)
    for i in range(min(k, n - k)):
        result = result * Int128(n - i) // Int128(i + 1)
    return Int(result)


def _doubled[dtype: DType]() -> DType:
    comptime assert dtype.is_integral() and 32 <= bit_width_of[dtype]() <= 64, "this needs a 32- or 64-bit integer"
    if bit_width_of[dtype]() == 32:
        return DType.int64 if dtype.is_signed() else DType.uint64
    return DType.int128 if dtype.is_signed() else DType.uint128


@always_inline
def mulwide[
    dtype: DType, width: Int, //
](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[_doubled[dtype](), width]:
    """Returns the whole product of two 32- or 64-bit integers, in a type twice as wide."""
    return a.cast[_doubled[dtype]()]() * b.cast[_doubled[dtype]()]()


@always_inline
def mulhi[dtype: DType, width: Int, //](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the upper half of the whole product of two 32- or 64-bit integers."""
    var product = mulwide(a, b)
    return (product >> type_of(product)(bit_width_of[dtype]())).cast[dtype]()
