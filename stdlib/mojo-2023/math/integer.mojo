"""Divisibility, alignment and counting."""

from utils.index import StaticIntTuple

from .arithmetic import abs


@always_inline
fn div_ceil(numerator: Int, denominator: Int) -> Int:
    """Divides, rounding up."""
    return -(-numerator // denominator)


@always_inline
fn ceildiv(numerator: Int, denominator: Int) -> Int:
    """Divides, rounding up. Another name for `div_ceil`."""
    return div_ceil(numerator, denominator)


@always_inline
fn divmod(numerator: Int, denominator: Int) -> StaticIntTuple[2]:
    """Returns the quotient and the remainder, as `//` and `%` give them."""
    return StaticIntTuple[2](numerator // denominator, numerator % denominator)


@always_inline
fn align_down(value: Int, alignment: Int) -> Int:
    """Returns the largest multiple of `alignment` that is at most `value`."""
    return value // alignment * alignment


@always_inline
fn align_down_residual(value: Int, alignment: Int) -> StaticIntTuple[2]:
    """Returns `align_down(value, alignment)` and what is left over."""
    return StaticIntTuple[2](align_down(value, alignment), value % alignment)


@always_inline
fn align_up(value: Int, alignment: Int) -> Int:
    """Returns the smallest multiple of `alignment` that is at least `value`."""
    return div_ceil(value, alignment) * alignment


fn gcd(a: Int, b: Int) -> Int:
    """Returns the greatest common divisor, which is never negative."""
    var larger = abs(a)
    var smaller = abs(b)
    while smaller != 0:
        let rest = larger % smaller
        larger = smaller
        smaller = rest
    return larger


fn lcm(a: Int, b: Int) -> Int:
    """Returns the least common multiple, or 0 if either number is 0."""
    if a == 0 or b == 0:
        return 0
    return abs(a // gcd(a, b) * b)


fn factorial(n: Int) -> Int:
    """Returns the product of the numbers from 1 to `n`, which wraps above 20."""
    var product = 1
    for factor in range(2, n + 1):
        product *= factor
    return product


@always_inline
fn is_even(value: Int) -> Bool:
    """Tells whether an integer is even."""
    return (value & 1) == 0


@always_inline
fn is_even[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells which integer lanes are even."""
    return (value & 1) == 0


@always_inline
fn is_odd(value: Int) -> Bool:
    """Tells whether an integer is odd."""
    return (value & 1) != 0


@always_inline
fn is_odd[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells which integer lanes are odd."""
    return (value & 1) != 0


@always_inline
fn is_power_of_2(value: Int) -> Bool:
    """Tells whether an integer is one of 1, 2, 4, 8, ..."""
    return value > 0 and (value & (value - 1)) == 0


@always_inline
fn is_power_of_2[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells which integer lanes are one of 1, 2, 4, 8, ..."""
    return (value > 0) & ((value & (value - 1)) == 0)
