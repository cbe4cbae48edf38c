"""Numbers converted more freely, and in 2024 vectors compared lane by lane."""

from std.sys.info import bit_width_of, size_of


@__extension(SIMD)
struct SIMDMembers:
    comptime type = Self.dtype
    comptime element_type = Self.dtype
    comptime BITWIDTH = bit_width_of[Self.dtype]()

    @implicit
    @always_inline("builtin")
    def __init__(out self, value: UInt, /) where Self.dtype != DType.uint:
        self = value.cast[Self.dtype]()

    @__last_resort
    @implicit
    @always_inline
    def __init__(out self, value: Bool, /) where Self.dtype != DType.bool:
        self = Int(value).cast[Self.dtype]()

    @always_inline("builtin")
    def __truediv__(self, rhs: Int) -> Float64 where Self.dtype == DType.int and Self.size == 1:
        return Float64(self[0]) / Float64(rhs)

    @always_inline("builtin")
    def __rtruediv__(self, lhs: Int) -> Float64 where Self.dtype == DType.int and Self.size == 1:
        return Float64(lhs) / Float64(self[0])

    @always_inline
    def __index__(self) -> Int:
        return Int(self)

    def __repr__(self) -> String:
        comptime if Self.size == 1 and Self.dtype == DType.int:
            return String(self)
        elif Self.size == 1 and Self.dtype == DType.uint:
            return String("UInt(", self, ")")
        else:
            var text = String("SIMD[DType.", Self.dtype, ", ", Self.size, "](")
            for i in range(Self.size):
                text.write(", " if i > 0 else "", self[i])
            return text + ")"

    @always_inline
    def min(self, other: Self) -> Self:
        return min(self, other)

    @always_inline
    def max(self, other: Self) -> Self:
        return max(self, other)

    @always_inline
    def roundeven(self) -> Self:
        return self.__round__()

    @staticmethod
    @always_inline
    def splat(value: Scalar[Self.dtype]) -> Self:
        return value

    @__when("of_2024")
    @always_inline
    def __eq__(self, rhs: Self) -> Self._Mask:
        return self.eq(rhs)

    @__when("of_2024")
    @always_inline("builtin")
    def __eq__(self, rhs: Self) -> Bool where Self.size == 1:
        return self == rhs

    @__when("of_2024")
    @always_inline
    def __ne__(self, rhs: Self) -> Self._Mask:
        return self.ne(rhs)

    @__when("of_2024")
    @always_inline("builtin")
    def __ne__(self, rhs: Self) -> Bool where Self.size == 1:
        return self != rhs

    @__when("of_2024")
    @always_inline
    def __lt__(self, rhs: Self) -> Self._Mask:
        return self.lt(rhs)

    @__when("of_2024")
    @always_inline("builtin")
    def __lt__(self, rhs: Self) -> Bool where Self.size == 1:
        return self < rhs

    @__when("of_2024")
    @always_inline
    def __le__(self, rhs: Self) -> Self._Mask:
        return self.le(rhs)

    @__when("of_2024")
    @always_inline("builtin")
    def __le__(self, rhs: Self) -> Bool where Self.size == 1:
        return self <= rhs

    @__when("of_2024")
    @always_inline
    def __gt__(self, rhs: Self) -> Self._Mask:
        return self.gt(rhs)

    @__when("of_2024")
    @always_inline("builtin")
    def __gt__(self, rhs: Self) -> Bool where Self.size == 1:
        return self > rhs

    @__when("of_2024")
    @always_inline
    def __ge__(self, rhs: Self) -> Self._Mask:
        return self.ge(rhs)

    @__when("of_2024")
    @always_inline("builtin")
    def __ge__(self, rhs: Self) -> Bool where Self.size == 1:
        return self >= rhs


@__extension(Bool)
struct BoolMembers:
    @__fallback
    @__last_resort
    @implicit
    @always_inline
    def __init__[T: Boolable, //](out self, value: T):
        self = value.__bool__()

    @always_inline
    def __as_bool__(self) -> Bool:
        return self

    # Comparing two scalars gave a vector of one lane, which had these.

    @always_inline
    def cast[target: DType](self) -> Scalar[target]:
        return Scalar[DType.bool](self).cast[target]()

    @always_inline
    def select[dtype: DType, //](self, true_case: Scalar[dtype], false_case: Scalar[dtype]) -> Scalar[dtype]:
        return true_case if self else false_case

    @always_inline
    def reduce_and(self) -> Bool:
        return self

    @always_inline
    def reduce_or(self) -> Bool:
        return self


@__extension(DType)
struct DTypeMembers:
    comptime index = DType.int
    comptime uindex = DType.uint

    @always_inline
    def bitwidth(self) -> Int:
        return self._bit_width()

    @always_inline
    def bit_width(self) -> Int:
        return self._bit_width()

    @always_inline
    def sizeof(self) -> Int:
        return self._bit_width() // 8

    @always_inline
    def size_of(self) -> Int:
        return self._bit_width() // 8

    @always_inline
    def __isnot__(self, rhs: Self) -> Bool:
        return self != rhs
