"""Numbers converted more freely, and in 2024 vectors compared lane by lane."""

from std.builtin._simd_kernels import _unscaled
from std.builtin.overflow import _difference, _product, _sum
from std.builtin.range import _Integer, _Range
from std.math import copysign
from std.python._calls import _invoke
from std.python.conversions import PythonObject
from std.sys.info import bit_width_of, size_of
from std.utils.numerics import FPUtils


@__extension(SIMD)
@__field_alias("value", "_mlir_value")
struct SIMDMembers:
    comptime type = Self.dtype
    comptime element_type = Self.dtype
    comptime BITWIDTH = bit_width_of[Self.dtype]()

    @implicit
    @always_inline
    def __init__(out self, value: Self._Raw, /):
        self = Self(mlir_value=value)

    @implicit
    @always_inline
    def __init__(out self: Int, value: __mlir_type.index, /):
        self = Int(mlir_value=value)

    @__fallback
    @always_inline
    def __init__[T: Indexer, //](out self, value: T, /):
        self = index(value).cast[Self.dtype]()

    @implicit
    @always_inline("builtin")
    def __init__(out self, value: UInt, /) where Self.dtype != DType.uint:
        self = value.cast[Self.dtype]()

    @always_inline
    def __init__(out self, value: Bool, /):
        self = Int(value).cast[Self.dtype]()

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
    def __truediv__(self, rhs: UInt) -> Float64 where Self.dtype == DType.uint and Self.size == 1:
        return Float64(self[0]) / Float64(rhs)

    @always_inline
    def __index__(self) -> Int:
        return Int(self)

    @always_inline
    def __as_bool__(self) -> Bool:
        return self.__bool__()

    @always_inline
    def to_int(self) -> Int:
        return Int(self)

    @staticmethod
    def try_from_python(obj: PythonObject) raises -> Self:
        if Self.dtype.is_integral() and _invoke("getattr", obj, "__index__", None) is PythonObject():
            raise Error("an integer is required")
        return Self(py=obj)

    @staticmethod
    @always_inline
    def from_bits[int_type: DType, //](value: SIMD[int_type, Self.size]) -> Self:
        return Self(from_bits=value)

    @staticmethod
    @always_inline
    def load[*, alignment: Int = 1](ptr: Pointer[Scalar[Self.dtype], _], offset: Int = 0) -> Self:
        return ptr.unsafe_load[width = Self.size](offset)

    @staticmethod
    @always_inline
    def store[*, alignment: Int = 1](ptr: Pointer[Scalar[Self.dtype], _], offset: Int, val: Self):
        ptr._untracked().unsafe_store(offset, val)

    @staticmethod
    @always_inline
    def store[*, alignment: Int = 1](ptr: Pointer[Scalar[Self.dtype], _], val: Self):
        ptr._untracked().unsafe_store(val)

    @always_inline
    def add_with_overflow(self, rhs: Self) -> Tuple[Self, Self._Mask]:
        var outcome = _sum(self, rhs)
        return outcome.wrapped, outcome.overflowed

    @always_inline
    def sub_with_overflow(self, rhs: Self) -> Tuple[Self, Self._Mask]:
        var outcome = _difference(self, rhs)
        return outcome.wrapped, outcome.overflowed

    @always_inline
    def mul_with_overflow(self, rhs: Self) -> Tuple[Self, Self._Mask]:
        var outcome = _product(self, rhs)
        return outcome.wrapped, outcome.overflowed

    @__when("of_2024")
    @always_inline
    def __round__(self) -> Self:
        return _round_away(self)

    @__when("of_2024")
    def __round__(self, ndigits: Int) -> Self:
        comptime if Self.dtype.is_floating_point():
            var scale = Self(10) ** ndigits
            return _unscaled(_round_away(self * scale), scale, self)
        else:
            return self.__round__(ndigits)

    def __init__(out self: Int, text: StringSpan, base: Int) raises:
        self = atol(text, base)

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


@always_inline
def _round_away[dtype: DType, size: Int, //](x: SIMD[dtype, size]) -> SIMD[dtype, size]:
    comptime if dtype.is_floating_point():
        var whole = x.__trunc__()
        return abs(x - whole).ge(0.5).select(whole + copysign(SIMD[dtype, size](1), x), whole)
    else:
        return x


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

    @always_inline
    def __index__(self) -> Int:
        return Int(self)

    # Comparing two scalars gave a vector of one lane, which had these.

    @__when("of_2024")
    @always_inline
    def cast[target: DType](self) -> Scalar[target]:
        return Scalar[DType.bool](self).cast[target]()

    @__when("of_2024")
    @always_inline
    def select[dtype: DType, //](self, true_case: Scalar[dtype], false_case: Scalar[dtype]) -> Scalar[dtype]:
        return true_case if self else false_case

    @__when("of_2024")
    @always_inline
    def reduce_and(self) -> Bool:
        return self

    @__when("of_2024")
    @always_inline
    def reduce_or(self) -> Bool:
        return self


@__extension(DType)
struct DTypeMembers:
    comptime index = DType.int
    comptime uindex = DType.uint
    comptime float8e4m3 = DType.float8_e4m3fn
    comptime float8e4m3fnuz = DType.float8_e4m3fnuz
    comptime float8e5m2 = DType.float8_e5m2
    comptime float8e5m2fnuz = DType.float8_e5m2fnuz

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

    @always_inline
    def is_bool(self) -> Bool:
        return self == .bool

    @always_inline
    def is_int8(self) -> Bool:
        return self == .int8

    @always_inline
    def is_uint8(self) -> Bool:
        return self == .uint8

    @always_inline
    def is_int16(self) -> Bool:
        return self == .int16

    @always_inline
    def is_uint16(self) -> Bool:
        return self == .uint16

    @always_inline
    def is_int32(self) -> Bool:
        return self == .int32

    @always_inline
    def is_uint32(self) -> Bool:
        return self == .uint32

    @always_inline
    def is_int64(self) -> Bool:
        return self == .int64

    @always_inline
    def is_uint64(self) -> Bool:
        return self == .uint64

    @always_inline
    def is_index(self) -> Bool:
        return self == .int

    @always_inline
    def is_float16(self) -> Bool:
        return self == .float16

    @always_inline
    def is_bfloat16(self) -> Bool:
        return self == .bfloat16

    @always_inline
    def is_float32(self) -> Bool:
        return self == .float32

    @always_inline
    def is_float64(self) -> Bool:
        return self == .float64


@__extension(FPUtils)
struct FPUtilsMembers:
    @__when("of_2024")
    @staticmethod
    @always_inline
    def get_exponent(value: Scalar[Self.dtype]) -> Int:
        return Self.get_exponent_biased(value)

    @staticmethod
    @always_inline
    def get_exponent_without_bias(value: Scalar[Self.dtype]) -> Int:
        return Self.get_exponent(value)


@__extension(_Range)
struct RangeMembers:
    @__when("of_2024")
    @always_inline
    def __len__(self) -> UInt where Self.dtype == DType.uint:
        return UInt(self.end - self.start) if self.start < self.end else 0


@__extension(_Integer)
struct IntegerMembers:
    """A range took whatever converts to `Int`."""

    @__fallback
    @__last_resort
    @implicit
    @always_inline
    def __init__[T: Intable, //](out self, value: T):
        self.value = value.__int__()

    @__fallback
    @__last_resort
    @implicit
    @always_inline
    def __init__[T: IntableRaising, //](out self, value: T) raises where not conforms_to(T, Intable):
        self.value = value.__int__()
