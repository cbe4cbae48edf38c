"""Integer arithmetic that notices overflow."""

from std._bridge import fail
from std.builtin.dtype import _integer_type


@fieldwise_init
struct CastError(TrivialRegisterPassable, Writable):
    """What `try_cast` raises for a value that the other type lacks."""

    def write_to(self, mut writer: Some[Writer]):
        """Says what went wrong."""
        writer.write_string("out of range integral type conversion attempted")


@fieldwise_init
struct ArithmeticOverflowError[dtype: DType, size: Int](TrivialRegisterPassable, Writable):
    """What `RaisingSIMD` raises."""

    var overflowed: SIMD[DType.bool, Self.size]
    """The lanes whose result does not fit."""
    var overflow_bits: SIMD[Self.dtype, Self.size]
    """The result, wrapped around."""

    def write_to(self, mut writer: Some[Writer]):
        """Says what went wrong."""
        writer.write_string("integer overflow")


@fieldwise_init
struct SaturatingSIMD[dtype: DType, size: Int](TrivialRegisterPassable):
    """Integers whose `+`, `-` and `*` stop at the limits of their type.

    ```mojo
    print(UInt8(200).saturating_add(100), (Int8(-100).saturating() * Int8(2).saturating()).value)
    ```

    ```output
    255 -128
    ```
    """

    var value: SIMD[Self.dtype, Self.size]
    """The integers."""

    @always_inline
    def __add__(self, rhs: Self) -> Self:
        return {_sum(self.value, rhs.value).saturate()}

    @always_inline
    def __sub__(self, rhs: Self) -> Self:
        return {_difference(self.value, rhs.value).saturate()}

    @always_inline
    def __mul__(self, rhs: Self) -> Self:
        return {_product(self.value, rhs.value).saturate()}


@fieldwise_init
struct TrappingSIMD[dtype: DType, size: Int](TrivialRegisterPassable):
    """Integers whose `+`, `-` and `*` stop the program on overflow."""

    var value: SIMD[Self.dtype, Self.size]
    """The integers."""

    @always_inline
    def __add__(self, rhs: Self) -> Self:
        return {_sum(self.value, rhs.value).or_stop()}

    @always_inline
    def __sub__(self, rhs: Self) -> Self:
        return {_difference(self.value, rhs.value).or_stop()}

    @always_inline
    def __mul__(self, rhs: Self) -> Self:
        return {_product(self.value, rhs.value).or_stop()}


@fieldwise_init
struct RaisingSIMD[dtype: DType, size: Int](TrivialRegisterPassable):
    """Integers whose `+`, `-` and `*` raise on overflow."""

    var value: SIMD[Self.dtype, Self.size]
    """The integers."""

    @always_inline
    def __add__(self, rhs: Self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self:
        return {_sum(self.value, rhs.value).or_raise()}

    @always_inline
    def __sub__(self, rhs: Self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self:
        return {_difference(self.value, rhs.value).or_raise()}

    @always_inline
    def __mul__(self, rhs: Self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self:
        return {_product(self.value, rhs.value).or_raise()}


@fieldwise_init
struct _Outcome[dtype: DType, size: Int](TrivialRegisterPassable):
    comptime Lanes = SIMD[Self.dtype, Self.size]

    var wrapped: Self.Lanes
    var overflowed: SIMD[DType.bool, Self.size]
    var is_downwards: SIMD[DType.bool, Self.size]
    """Which way a lane went, if it overflowed."""

    @always_inline
    def saturate(self) -> Self.Lanes:
        return self.overflowed.select(self.is_downwards.select(Self.Lanes.MIN, Self.Lanes.MAX), self.wrapped)

    @always_inline
    def or_stop(self) -> Self.Lanes:
        if self.overflowed:
            fail("integer overflow")
        return self.wrapped

    @always_inline
    def or_raise(self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self.Lanes:
        if self.overflowed:
            raise ArithmeticOverflowError(self.overflowed, self.wrapped)
        return self.wrapped


@always_inline
def _sum[dtype: DType, size: Int, //](a: SIMD[dtype, size], b: SIMD[dtype, size]) -> _Outcome[dtype, size]:
    comptime assert dtype.is_integral(), "only integers overflow"
    return {a + b, (a + b).lt(a) ^ b.lt(0), b.lt(0)}


@always_inline
def _difference[dtype: DType, size: Int, //](a: SIMD[dtype, size], b: SIMD[dtype, size]) -> _Outcome[dtype, size]:
    comptime assert dtype.is_integral(), "only integers overflow"
    return {a - b, (a - b).gt(a) ^ b.lt(0), b.gt(0)}


@always_inline
def _product[dtype: DType, size: Int, //](a: SIMD[dtype, size], b: SIMD[dtype, size]) -> _Outcome[dtype, size]:
    comptime assert dtype.is_integral(), "only integers overflow"
    var wrapped = a * b
    var is_negative = a.lt(0) ^ b.lt(0)
    comptime if dtype._bit_width() < 256:
        comptime wide = _integer_type(2 * dtype._bit_width(), dtype.is_signed())
        return {wrapped, (a.cast[wide]() * b.cast[wide]()).ne(wrapped.cast[wide]()), is_negative}
    else:
        # Division misses only the least number times -1, which has the wrong sign.
        var is_wrong = (wrapped // a).ne(b) | (wrapped.lt(0) ^ is_negative)
        return {wrapped, a.ne(0) & b.ne(0) & is_wrong, is_negative}
