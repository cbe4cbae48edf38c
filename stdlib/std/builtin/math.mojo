"""The arithmetic functions of the prelude, and their traits."""

from std.builtin._simd_kernels import _modular_power, _power


trait Absable:
    """`abs` takes it."""

    def __abs__(self) -> Self:
        """Returns its magnitude."""
        ...


trait Powable:
    """`pow` takes it."""

    def __pow__(self, exp: Self) -> Self:
        """Raises it to a power."""
        ...


trait Roundable:
    """`round` takes it."""

    def __round__(self) -> Self:
        """Rounds to a whole number."""
        ...

    def __round__(self, ndigits: Int) -> Self:
        """Rounds to so many decimals."""
        ...


trait Floorable:
    """`floor` takes it."""

    def __floor__(self) -> Self:
        """Rounds down."""
        ...


trait Ceilable:
    """`ceil` takes it."""

    def __ceil__(self) -> Self:
        """Rounds up."""
        ...


trait Truncable:
    """`trunc` takes it."""

    def __trunc__(self) -> Self:
        """Rounds towards zero."""
        ...


trait CeilDivable:
    """`ceildiv` takes it."""

    def __ceildiv__(self, denominator: Self) -> Self:
        """Divides, rounding up."""
        ...


trait DivModable:
    """`divmod` takes it."""

    def __divmod__(self, denominator: Self) -> Tuple[Self, Self]:
        """Returns the quotient and the remainder."""
        ...


@always_inline
def abs[T: Absable](value: T) -> T:
    """Returns the magnitude."""
    return value.__abs__()


@__fallback
@always_inline
def pow[T: Powable](base: T, exp: T) -> T:
    """Returns `base ** exp`."""
    return base.__pow__(exp)


@always_inline
def pow[dtype: DType, size: Int, //](base: SIMD[dtype, size], exp: Int) -> SIMD[dtype, size]:
    """Returns `base ** exp`."""
    return _power(base, SIMD[DType.int, size](exp))


def pow[
    dtype: DType, size: Int, //
](base: SIMD[dtype, size], exp: SIMD[dtype, size], mod: SIMD[dtype, size]) -> SIMD[dtype, size]:
    """Returns `base ** exp % mod` of integers, without overflowing. A negative `exp` raises the modular inverse."""
    comptime assert dtype.is_integral(), "a modular power needs integers"
    var result = base
    for i in range(size):
        result[i] = _modular_power(base[i], exp[i], mod[i])
    return result


@always_inline
def round[T: Roundable, //](number: T) -> T:
    """Rounds to a whole number, ties to even."""
    return number.__round__()


@always_inline
def round[T: Roundable, //](number: T, ndigits: Int) -> T:
    """Rounds to so many decimals."""
    return number.__round__(ndigits)


@always_inline
def divmod[T: DivModable](numerator: T, denominator: T) -> Tuple[T, T]:
    """Returns the quotient, rounded down, and the remainder."""
    return numerator.__divmod__(denominator)


@always_inline
def min[dtype: DType, size: Int, //](x: SIMD[dtype, size], y: SIMD[dtype, size], /) -> SIMD[dtype, size]:
    """Returns the lesser of each pair of lanes."""
    return __from_fields[SIMD[dtype, size]](__mlir_op.`pop.min`(x._mlir_value, y._mlir_value))


@__fallback
def min[T: Copyable & Comparable](x: T, *ys: T) -> T:
    """Returns the first value that no other is less than."""
    var best = x.copy()
    for y in ys:
        if y < best:
            best = y.copy()
    return best^


@always_inline
def max[dtype: DType, size: Int, //](x: SIMD[dtype, size], y: SIMD[dtype, size], /) -> SIMD[dtype, size]:
    """Returns the greater of each pair of lanes."""
    return __from_fields[SIMD[dtype, size]](__mlir_op.`pop.max`(x._mlir_value, y._mlir_value))


@__fallback
def max[T: Copyable & Comparable](x: T, *ys: T) -> T:
    """Returns the first value that no other is greater than."""
    var best = x.copy()
    for y in ys:
        if best < y:
            best = y.copy()
    return best^
