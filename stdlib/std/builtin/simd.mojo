"""Vectors of numbers. Every number type is one, with a single lane."""

from std._bridge import raw_index
from std.bit.bit import byte_swap, pop_count
from std.builtin._simd_kernels import _float_modulo, _power, _unscaled, _write_scalar
from std.builtin.dtype import _unsigned_integral_type_of
from std.builtin.fast_math import FastMathFlag
from std.builtin.math import Ceilable, CeilDivable, DivModable, Floorable, Truncable
from std.builtin.overflow import ArithmeticOverflowError, CastError, RaisingSIMD, SaturatingSIMD, TrappingSIMD
from std.hash.hash import Hasher
from std.memory.unsafe import bitcast
from std.python.conversions import ConvertibleToPython, PythonObject, _PythonValue
from std.sys.info import Endian, size_of
from std.testing.prop.strategy.simd_strategy import _SIMDStrategy
from std.utils.index import IndexList

comptime SIMDLength = Int
"""The type of a vector's number of lanes."""
comptime Scalar = SIMD[_, 1]
"""A vector of one lane."""
comptime Int8 = Scalar[DType.int8]
"""A signed integer of 8 bits."""
comptime Int16 = Scalar[DType.int16]
"""A signed integer of 16 bits."""
comptime Int32 = Scalar[DType.int32]
"""A signed integer of 32 bits."""
comptime Int64 = Scalar[DType.int64]
"""A signed integer of 64 bits."""
comptime UInt8 = Scalar[DType.uint8]
"""An unsigned integer of 8 bits."""
comptime UInt16 = Scalar[DType.uint16]
"""An unsigned integer of 16 bits."""
comptime UInt32 = Scalar[DType.uint32]
"""An unsigned integer of 32 bits."""
comptime UInt64 = Scalar[DType.uint64]
"""An unsigned integer of 64 bits."""
comptime Int128 = Scalar[DType.int128]
"""A signed integer of 128 bits."""
comptime UInt128 = Scalar[DType.uint128]
"""An unsigned integer of 128 bits."""
comptime Int256 = Scalar[DType.int256]
"""A signed integer of 256 bits."""
comptime UInt256 = Scalar[DType.uint256]
"""An unsigned integer of 256 bits."""
comptime UInt = Scalar[DType.uint]
"""An unsigned integer as wide as `Int`."""
comptime Float16 = Scalar[DType.float16]
"""A float of 16 bits."""
comptime Float32 = Scalar[DType.float32]
"""A float of 32 bits."""
comptime Float64 = Scalar[DType.float64]
"""A float of 64 bits."""
comptime BFloat16 = Scalar[DType.bfloat16]
"""The upper half of a `Float32`."""
comptime Float8_e3m4 = Scalar[DType.float8_e3m4]
"""A float of 8 bits with 3 for the exponent."""
comptime Float8_e4m3fn = Scalar[DType.float8_e4m3fn]
"""A float of 8 bits with 4 for the exponent, without infinities."""
comptime Float8_e4m3fnuz = Scalar[DType.float8_e4m3fnuz]
"""A float of 8 bits with 4 for the exponent, without infinities or a negative zero."""
comptime Float8_e5m2 = Scalar[DType.float8_e5m2]
"""A float of 8 bits with 5 for the exponent."""
comptime Float8_e5m2fnuz = Scalar[DType.float8_e5m2fnuz]
"""A float of 8 bits with 5 for the exponent, without infinities or a negative zero."""
comptime Float8_e8m0fnu = Scalar[DType.float8_e8m0fnu]
"""A power of two in 8 bits, or NaN."""
comptime Float6_e2m3fn = Scalar[DType.float6_e2m3fn]
"""A float of 6 bits with 2 for the exponent, all of whose values are finite. It takes a byte."""
comptime Float6_e3m2fn = Scalar[DType.float6_e3m2fn]
"""A float of 6 bits with 3 for the exponent, all of whose values are finite. It takes a byte."""
comptime Float4_e2m1fn = Scalar[DType.float4_e2m1fn]
"""A float of 4 bits with 2 for the exponent, all of whose values are finite. It takes a byte."""
comptime Byte = UInt8
"""One byte."""


@__named_by_dtype
trait _Number(TrivialRegisterPassable):
    """Lets a parameter be a scalar type, and be asked which. A `DType` may stand for it, as in earlier releases."""

    comptime _dtype: DType


struct SIMD[dtype: DType, size: Int](
    Absable,
    Boolable,
    Ceilable,
    CeilDivable,
    Comparable,
    Defaultable,
    DivModable,
    Floatable,
    Floorable,
    Hashable,
    Indexer,
    Intable,
    Powable,
    Roundable,
    Sized,
    TrivialRegisterPassable,
    Truncable,
    Writable,
    ConvertibleToPython,
    _Number,
):
    """`size` numbers of one `dtype`. Operators work on each lane, and integers wrap around.

    ```mojo
    var v = SIMD[DType.int32, 4](1, 2, 3, 4)
    print(v * 10, v.gt(2), v.reduce_add())
    print(UInt128(1) << 100)
    ```

    ```output
    [10, 20, 30, 40] [False, False, True, True] 10
    1267650600228229401496703205376
    ```
    """

    comptime length = Self.size
    """The number of lanes."""
    comptime MAX = Self._infinity() if Self.dtype.is_floating_point() else Self.MAX_FINITE
    """The greatest value: infinity, for a float."""
    comptime MIN = -Self._infinity() if Self.dtype.is_floating_point() & Self.dtype.is_signed() else Self.MIN_FINITE
    """The least value: negative infinity, for a float."""
    comptime MAX_FINITE = Self._greatest()
    """The greatest finite value."""
    comptime MIN_FINITE = Self._least()
    """The least finite value."""
    comptime _dtype = Self.dtype
    comptime _Raw = __mlir_type[`!pop.simd<`, Self.size, `, `, Self.dtype, `>`]
    comptime _RawLane = __mlir_type[`!pop.simd<`, 1, `, `, Self.dtype, `>`]
    comptime _Mask = SIMD[DType.bool, Self.size]

    var _mlir_value: Self._Raw

    @always_inline
    def __init__(out self):
        """Makes zero."""
        self = __from_fields[Self](__mlir_op.`kindling.zero`[_type = Self._Raw]())

    @implicit
    @always_inline
    def __init__(out self, value: IntLiteral, /):
        """Puts a literal in every lane."""
        var lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value._mlir_value)
        self = __from_fields[Self](__mlir_op.`pop.simd.splat`[_type = Self._Raw](lane))

    @__unless_disproved
    @implicit
    @always_inline
    def __init__(out self, value: FloatLiteral, /) where Self.dtype.is_floating_point():
        """Puts a literal in every lane."""
        var lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value._nearest)
        self = __from_fields[Self](__mlir_op.`pop.simd.splat`[_type = Self._Raw](lane))

    @always_inline
    def __init__(out self, value: FloatLiteral, /) where Self.dtype.is_integral():
        """Cuts a literal towards zero, into every lane."""
        self = value._whole()

    @__fallback
    @implicit(deprecated=True)
    @always_inline
    def __init__(out self, value: Int, /):
        """Converts an integer, into every lane."""
        var lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value._mlir_value)
        self = __from_fields[Self](__mlir_op.`pop.simd.splat`[_type = Self._Raw](lane))

    @__unless_disproved
    @implicit
    @always_inline
    def __init__(out self, value: Bool, /) where Self.dtype == DType.bool:
        """Puts a truth value in every lane of a mask."""
        var lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value._mlir_value)
        self = __from_fields[Self](__mlir_op.`pop.simd.splat`[_type = Self._Raw](lane))

    @implicit
    @always_inline
    def __init__(out self, value: Scalar[Self.dtype], /):
        """Puts a scalar in every lane."""
        self = __from_fields[Self](__mlir_op.`pop.simd.splat`[_type = Self._Raw](value._mlir_value))

    @always_inline
    def __init__(out self, *, fill: Scalar[Self.dtype]):
        """Puts a scalar in every lane."""
        self = fill

    @always_inline
    def __init__[source: DType, width: Int, //](out self, value: SIMD[source, width], /):
        """Converts each lane."""
        comptime if width == 1:
            self = value[0].cast[Self.dtype]()
        else:
            self = rebind[Self](value.cast[Self.dtype]())

    @__unless_disproved
    @__fallback
    @always_inline
    def __init__[T: Intable, //](out self, value: T, /) where not Self.dtype.is_floating_point():
        """Converts what has `__int__`."""
        self = value.__int__().cast[Self.dtype]()

    @__unless_disproved
    @__fallback
    @always_inline
    def __init__[T: Floatable, //](out self, value: T, /) where Self.dtype.is_floating_point():
        """Converts what has `__float__`."""
        self = value.__float__().cast[Self.dtype]()

    @__unless_disproved
    @__fallback
    def __init__[T: IntableRaising, //](out self, value: T, /) raises where not Self.dtype.is_floating_point():
        """Converts what has an `__int__` that may raise, such as text."""
        self = value.__int__().cast[Self.dtype]()

    @__unless_disproved
    @__fallback
    def __init__[T: FloatableRaising, //](out self, value: T, /) raises where Self.dtype.is_floating_point():
        """Converts what has a `__float__` that may raise, such as text."""
        self = value.__float__().cast[Self.dtype]()

    @always_inline
    def __init__(out self, first: Scalar[Self.dtype], second: Scalar[Self.dtype], /, *rest: Scalar[Self.dtype]):
        """Takes one value for each lane."""
        debug_assert["safe"](len(rest) + 2 == Self.size, "a vector needs one value for each lane")
        self = first
        self[1] = second
        comptime for i in range(Self.size - 2):
            self[i + 2] = rest[i]

    @always_inline
    def __init__(out self, *lanes: Scalar[Self.dtype], __list_literal__: NoneType):
        """Takes one value for each lane."""
        debug_assert["safe"](len(lanes) == Self.size, "a vector needs one value for each lane")
        self = Self()
        comptime for i in range(Self.size):
            self[i] = lanes[i]

    @always_inline
    def __init__(out self: Int, *, mlir_value: __mlir_type.index):
        """Wraps a raw index."""
        self = __from_fields[Int](__mlir_op.`pop.cast`[_type = Int._Raw](mlir_value))

    @always_inline
    def __init__(out self, *, mlir_value: Self._Raw):
        """Wraps a raw vector."""
        self = __from_fields[Self](mlir_value)

    @always_inline
    def __init__[source: DType, //](out self, *, from_bits: SIMD[source, Self.size]):
        """Reads integers as the bits of each lane."""
        self = bitcast[Self.dtype](from_bits.cast[_unsigned_integral_type_of[Self.dtype]()]())

    @staticmethod
    def _infinity() -> Self:
        return (Float64(1) / Float64(0)).cast[Self.dtype]()

    @staticmethod
    def _greatest() -> Self:
        comptime if Self.dtype == DType.float64:
            return Float64(1.7976931348623157e308).cast[Self.dtype]()
        elif Self.dtype == DType.float32:
            return Float64(3.4028234663852886e38).cast[Self.dtype]()
        elif Self.dtype == DType.bfloat16:
            return Float64(3.3895313892515355e38).cast[Self.dtype]()
        elif Self.dtype == DType.float16:
            return Float64(65504).cast[Self.dtype]()
        elif Self.dtype == DType.float8_e5m2 or Self.dtype == DType.float8_e3m4:
            return Self(from_bits=Self._infinity().to_bits() - 1)
        elif Self.dtype.is_floating_point():
            return Self._infinity()
        elif Self.dtype.is_signed():
            return ~Self._least()
        else:
            return ~Self()

    @staticmethod
    def _least() -> Self:
        comptime if Self.dtype.is_floating_point() and Self.dtype.is_signed():
            return -Self._greatest()
        elif Self.dtype.is_signed():
            return Self(1) << Self(Self.dtype._bit_width() - 1)
        else:
            return Self()

    # Lanes and conversions

    @always_inline
    def __len__(self) -> Int:
        return Self.size

    @always_inline
    def __getitem__(self, idx: Int) -> Scalar[Self.dtype]:
        return __from_fields[Scalar[Self.dtype]](__mlir_op.`pop.simd.extractelement`(self._mlir_value, raw_index(idx)))

    @always_inline
    def __setitem__(mut self, idx: Int, lane: Scalar[Self.dtype]):
        self._mlir_value = __mlir_op.`pop.simd.insertelement`(self._mlir_value, lane._mlir_value, raw_index(idx))

    @always_inline
    def __contains__(self, lane: Scalar[Self.dtype]) -> Bool:
        return self.eq(lane)._any()

    @always_inline
    def cast[target: DType](self) -> SIMD[target, Self.size]:
        """Converts each lane: an integer wraps around, and a float is cut towards zero."""
        comptime Result = SIMD[target, Self.size]
        return __from_fields[Result](__mlir_op.`pop.cast`[_type = Result._Raw](self._mlir_value))

    @always_inline
    def try_cast[target: DType](self) raises CastError -> SIMD[target, Self.size]:
        """Converts integers, or raises if the value of a lane would change."""
        comptime assert Self.dtype.is_integral() and target.is_integral(), "'try_cast' converts between integer types"
        var result = self.cast[target]()
        if result.cast[Self.dtype]() != self or result.lt(0) != self.lt(0):
            raise CastError()
        return result

    @always_inline
    def to_bits[
        target: DType = _unsigned_integral_type_of[Self.dtype]()
    ](self) -> SIMD[target, Self.size]:
        """Returns the bits of each lane as an unsigned integer."""
        comptime assert target._bit_width() >= Self.dtype._bit_width(), "the integer type is too narrow for the bits"
        return bitcast[_unsigned_integral_type_of[Self.dtype]()](self).cast[target]()

    @always_inline
    def to_endian[endian: Endian](self) -> Self:
        """Returns the value whose bytes in memory are each lane's in that order."""
        comptime if endian == Endian.native():
            return self
        else:
            return Self(from_bits=byte_swap(self.to_bits()))

    @staticmethod
    @always_inline
    def from_endian[endian: Endian](value: Self) -> Self:
        """Undoes `to_endian`."""
        return value.to_endian[endian]()

    @always_inline
    def as_bytes[
        *, big_endian: Bool = False, endian: Endian = Endian.big if big_endian else Endian.little
    ](self) -> Array[Byte, size_of[Self]()]:
        """Returns the bytes of each lane, in an order that `endian` or the earlier `big_endian` chooses."""
        var bytes = Array[Byte, size_of[Self]()](uninitialized=True)
        bytes.unsafe_ptr().unsafe_bitcast[Self]()[] = self.to_endian[endian]()
        return bytes^

    @staticmethod
    @always_inline
    def from_bytes[
        *, big_endian: Bool = False, endian: Endian = Endian.big if big_endian else Endian.little
    ](bytes: Array[Byte, size_of[Self]()]) -> Self:
        """Undoes `as_bytes`."""
        return bytes.unsafe_ptr().unsafe_bitcast[Self]()[].to_endian[endian]()

    @always_inline
    def _any(self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.any`(self._mlir_value))

    @always_inline
    def _all(self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.all`(self._mlir_value))

    @always_inline
    def _only(self) -> Scalar[Self.dtype]:
        return rebind[Scalar[Self.dtype]](self)

    @always_inline
    def __bool__(self) -> Bool:
        return self.cast[DType.bool]()._any()

    @always_inline
    def __int__(self) -> Int:
        return self._only().cast[DType.int]()

    @always_inline
    def __float__(self) -> Float64:
        return self._only().cast[DType.float64]()

    @always_inline
    def __mlir_index__(self) -> __mlir_type.index:
        comptime assert not Self.dtype.is_floating_point(), "a float cannot be an index"
        return raw_index(self.__int__())

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        comptime if Self.dtype._bit_width() > 64:
            hasher._update_with_simd(bitcast[DType.uint64, size_of[Self]() // 8](self))
        else:
            hasher._update_with_simd(self)

    def write_to(self, mut writer: Some[Writer]):
        """Writes a number, or the lanes in brackets."""
        comptime if Self.size == 1:
            _write_scalar(writer, self[0])
        else:
            writer.write_string("[")
            self._write_lanes(writer)
            writer.write_string("]")

    def write_padded(self, mut writer: Some[Writer], width: Int):
        """Writes each lane with spaces before it, to fill at least `width` bytes."""
        writer.write_string("[" if Self.size > 1 else "")
        for i in range(Self.size):
            writer.write("," if i > 0 else "", String(self[i]).ascii_rjust(width))
        writer.write_string("]" if Self.size > 1 else "")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        from std._edition import IS_OF_TODAY

        # Until 2026 an `Int` stood for itself, and only it and `UInt` were no vectors.
        comptime if not IS_OF_TODAY and Self.size == 1 and Self.dtype == DType.int:
            return self.write_to(writer)
        elif Self.size == 1 and (IS_OF_TODAY or Self.dtype == DType.uint):
            writer.write(comptime (Self.dtype._scalar_name()), "(")
        else:
            writer.write("SIMD[DType.", Self.dtype, ", ", Self.size, "](")
        self._write_lanes(writer)
        writer.write_string(")")

    def _write_lanes(self, mut writer: Some[Writer]):
        for i in range(Self.size):
            if i > 0:
                writer.write_string(", ")
            _write_scalar(writer, self[i])

    # Comparisons

    @always_inline
    def eq(self, rhs: Self) -> Self._Mask:
        """Compares each lane with `==`."""
        return __from_fields[Self._Mask](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def ne(self, rhs: Self) -> Self._Mask:
        """Compares each lane with `!=`."""
        return __from_fields[Self._Mask](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def lt(self, rhs: Self) -> Self._Mask:
        """Compares each lane with `<`."""
        return __from_fields[Self._Mask](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def le(self, rhs: Self) -> Self._Mask:
        """Compares each lane with `<=`."""
        return __from_fields[Self._Mask](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def gt(self, rhs: Self) -> Self._Mask:
        """Compares each lane with `>`."""
        return __from_fields[Self._Mask](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def ge(self, rhs: Self) -> Self._Mask:
        """Compares each lane with `>=`."""
        return __from_fields[Self._Mask](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __eq__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.all`(self.eq(rhs)._mlir_value))

    @always_inline
    def __ne__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.any`(self.ne(rhs)._mlir_value))

    @always_inline
    def __lt__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.all`(self.lt(rhs)._mlir_value))

    @always_inline
    def __le__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.all`(self.le(rhs)._mlir_value))

    @always_inline
    def __gt__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.all`(self.gt(rhs)._mlir_value))

    @always_inline
    def __ge__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.simd.all`(self.ge(rhs)._mlir_value))

    # Arithmetic

    @always_inline
    def __neg__(self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.neg`(self._mlir_value))

    @always_inline
    def __pos__(self) -> Self:
        return self

    @always_inline
    def __invert__(self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.not`(self._mlir_value))

    @always_inline
    def __abs__(self) -> Self:
        comptime if Self.dtype.is_signed():
            return __from_fields[Self](__mlir_op.`pop.abs`(self._mlir_value))
        else:
            return self

    @always_inline
    def __floor__(self) -> Self:
        comptime if Self.dtype.is_floating_point():
            return __from_fields[Self](__mlir_op.`pop.floor`(self._mlir_value))
        else:
            return self

    @always_inline
    def __ceil__(self) -> Self:
        comptime if Self.dtype.is_floating_point():
            return __from_fields[Self](__mlir_op.`pop.ceil`(self._mlir_value))
        else:
            return self

    @always_inline
    def __trunc__(self) -> Self:
        comptime if Self.dtype.is_floating_point():
            return __from_fields[Self](__mlir_op.`pop.trunc`(self._mlir_value))
        else:
            return self

    @always_inline
    def __round__(self) -> Self:
        comptime if Self.dtype.is_floating_point():
            return __from_fields[Self](__mlir_op.`pop.roundeven`(self._mlir_value))
        else:
            return self

    def __round__(self, ndigits: Int) -> Self:
        comptime if Self.dtype.is_floating_point():
            var scale = Self(10) ** ndigits
            return _unscaled((self * scale).__round__(), scale, self)
        else:
            if ndigits >= 0:
                return self
            if -ndigits >= Self.MAX[0]._decimal_digit_count():
                return Self()
            var unit = Self(10) ** -ndigits
            var below = self // unit
            var rest = self % unit
            var rounds_up = rest.gt(unit - rest) | (rest.eq(unit - rest) & (below & 1).eq(1))
            return (below + rounds_up.cast[Self.dtype]()) * unit

    def _decimal_digit_count(self) -> Int:
        var count = 1
        var rest = self._only() / 10
        while rest != 0:
            count += 1
            rest /= 10
        return count

    @always_inline
    def __add__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.add`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __sub__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.sub`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __mul__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.mul`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __truediv__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.div`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __lshift__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.shl`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __rshift__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.shr`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __and__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.and`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __or__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.or`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __xor__(self, rhs: Self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.xor`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __floordiv__(self, rhs: Self) -> Self:
        comptime if Self.dtype.is_floating_point():
            return (self / rhs).__floor__()
        else:
            var is_zero = rhs.eq(Self())
            var divisor = is_zero.select(Self(1), rhs)
            return is_zero.select(
                Self(), __from_fields[Self](__mlir_op.`pop.floordiv`(self._mlir_value, divisor._mlir_value))
            )

    @always_inline
    def __mod__(self, rhs: Self) -> Self:
        comptime if Self.dtype.is_floating_point():
            return _float_modulo(self, rhs)
        else:
            var is_zero = rhs.eq(Self())
            var divisor = is_zero.select(Self(1), rhs)
            return is_zero.select(
                Self(), __from_fields[Self](__mlir_op.`pop.floormod`(self._mlir_value, divisor._mlir_value))
            )

    @always_inline
    def __divmod__(self, denominator: Self) -> Tuple[Self, Self]:
        return self // denominator, self % denominator

    @always_inline
    def __ceildiv__(self, denominator: Self) -> Self:
        comptime if Self.dtype.is_unsigned():
            return self // denominator + (self % denominator).ne(0).cast[Self.dtype]()
        else:
            return -(self // -denominator)

    @__fallback
    @always_inline
    def __pow__(self, exp: Self) -> Self:
        return _power(self, exp)

    @always_inline
    def __pow__(self, exp: Int) -> Self:
        return _power(self, SIMD[DType.int, Self.size](exp))

    @__unless_disproved
    @__fallback
    @always_inline
    def __pow__[
        exp_dtype: DType, //
    ](self, exp: SIMD[exp_dtype, Self.size]) -> Self where Self.dtype.is_floating_point() or exp_dtype.is_integral():
        return _power(self, exp)

    @always_inline
    def __radd__(self, lhs: Self) -> Self:
        return lhs + self

    @always_inline
    def __rsub__(self, lhs: Self) -> Self:
        return lhs - self

    @always_inline
    def __rmul__(self, lhs: Self) -> Self:
        return lhs * self

    @always_inline
    def __rtruediv__(self, lhs: Self) -> Self:
        return lhs / self

    @always_inline
    def __rfloordiv__(self, lhs: Self) -> Self:
        return lhs // self

    @always_inline
    def __rmod__(self, lhs: Self) -> Self:
        return lhs % self

    @always_inline
    def __rpow__(self, lhs: Self) -> Self:
        return lhs ** self

    @always_inline
    def __rlshift__(self, lhs: Self) -> Self:
        return lhs << self

    @always_inline
    def __rrshift__(self, lhs: Self) -> Self:
        return lhs >> self

    @always_inline
    def __rxor__(self, lhs: Self) -> Self:
        return lhs ^ self

    @always_inline
    def __rand__(self, lhs: Self) -> Self:
        return lhs & self

    @always_inline
    def __ror__(self, lhs: Self) -> Self:
        return lhs | self

    @__fallback
    @always_inline
    def __iadd__(mut self, rhs: Self):
        self = self + rhs

    @__fallback
    @always_inline
    def __isub__(mut self, rhs: Self):
        self = self - rhs

    @__fallback
    @always_inline
    def __imul__(mut self, rhs: Self):
        self = self * rhs

    @__fallback
    @always_inline
    def __itruediv__(mut self, rhs: Self):
        self = self / rhs

    @__fallback
    @always_inline
    def __ifloordiv__(mut self, rhs: Self):
        self = self // rhs

    @__fallback
    @always_inline
    def __imod__(mut self, rhs: Self):
        self = self % rhs

    @__fallback
    @always_inline
    def __ipow__(mut self, rhs: Self):
        self = self ** rhs

    @__fallback
    @always_inline
    def __ilshift__(mut self, rhs: Self):
        self = self << rhs

    @__fallback
    @always_inline
    def __irshift__(mut self, rhs: Self):
        self = self >> rhs

    @__fallback
    @always_inline
    def __ixor__(mut self, rhs: Self):
        self = self ^ rhs

    @__fallback
    @always_inline
    def __iand__(mut self, rhs: Self):
        self = self & rhs

    @__fallback
    @always_inline
    def __ior__(mut self, rhs: Self):
        self = self | rhs

    @always_inline
    def is_power_of_two(self) -> Self._Mask:
        """Tells which lanes are 1, 2, 4 and so on."""
        return self.gt(0) & (self & (self - 1)).eq(0)

    @always_inline
    def fma[flag: FastMathFlag = FastMathFlag.CONTRACT](self, multiplier: Self, accumulator: Self) -> Self:
        """Returns `self * multiplier + accumulator`."""
        comptime if Self.dtype.is_floating_point():
            return __from_fields[Self](
                __mlir_op.`pop.fma`(self._mlir_value, multiplier._mlir_value, accumulator._mlir_value)
            )
        else:
            return self * multiplier + accumulator

    @always_inline
    def clamp(self, lower_bound: Self, upper_bound: Self) -> Self:
        """Brings each lane within the bounds."""
        return min(max(self, lower_bound), upper_bound)

    @always_inline
    def select[
        result: DType
    ](self, true_case: SIMD[result, Self.size], false_case: SIMD[result, Self.size]) -> SIMD[result, Self.size]:
        """Chooses each lane by this mask."""
        var chosen = __mlir_op.`pop.simd.select`(self._mlir_value, true_case._mlir_value, false_case._mlir_value)
        return __from_fields[SIMD[result, Self.size]](chosen)

    # Integers that do not wrap around

    @always_inline
    def saturating(self) -> SaturatingSIMD[Self.dtype, Self.size]:
        """Returns it with operators that stop at the limits of its type."""
        return {self}

    @always_inline
    def saturating_add(self, rhs: Self) -> Self:
        """Adds, and stops at the limits of the type."""
        return (self.saturating() + rhs.saturating()).value

    @always_inline
    def saturating_sub(self, rhs: Self) -> Self:
        """Subtracts, and stops at the limits of the type."""
        return (self.saturating() - rhs.saturating()).value

    @always_inline
    def saturating_mul(self, rhs: Self) -> Self:
        """Multiplies, and stops at the limits of the type."""
        return (self.saturating() * rhs.saturating()).value

    @always_inline
    def trapping(self) -> TrappingSIMD[Self.dtype, Self.size]:
        """Returns it with operators that stop the program on overflow."""
        return {self}

    @always_inline
    def trapping_add(self, rhs: Self) -> Self:
        """Adds, and stops the program on overflow."""
        return (self.trapping() + rhs.trapping()).value

    @always_inline
    def trapping_sub(self, rhs: Self) -> Self:
        """Subtracts, and stops the program on overflow."""
        return (self.trapping() - rhs.trapping()).value

    @always_inline
    def trapping_mul(self, rhs: Self) -> Self:
        """Multiplies, and stops the program on overflow."""
        return (self.trapping() * rhs.trapping()).value

    @always_inline
    def raising(self) -> RaisingSIMD[Self.dtype, Self.size]:
        """Returns it with operators that raise on overflow."""
        return {self}

    @always_inline
    def raising_add(self, rhs: Self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self:
        """Adds, and raises on overflow."""
        return (self.raising() + rhs.raising()).value

    @always_inline
    def raising_sub(self, rhs: Self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self:
        """Subtracts, and raises on overflow."""
        return (self.raising() - rhs.raising()).value

    @always_inline
    def raising_mul(self, rhs: Self) raises ArithmeticOverflowError[Self.dtype, Self.size] -> Self:
        """Multiplies, and raises on overflow."""
        return (self.raising() * rhs.raising()).value

    # Rearrangement

    @always_inline
    def slice[output_width: Int, /, *, offset: Int = 0](self) -> SIMD[Self.dtype, output_width]:
        """Returns some adjacent lanes."""
        comptime Part = SIMD[Self.dtype, output_width]
        return __from_fields[Part](__mlir_op.`pop.simd.slice`[_type = Part._Raw, offset=offset](self._mlir_value))

    @always_inline
    def join(self, other: Self) -> SIMD[Self.dtype, 2 * Self.size]:
        """Returns these lanes, then the other's."""
        comptime Joined = SIMD[Self.dtype, 2 * Self.size]
        return __from_fields[Joined](
            __mlir_op.`pop.simd.concat`[_type = Joined._Raw](self._mlir_value, other._mlir_value)
        )

    @always_inline
    def shuffle[*mask: Int](self) -> Self:
        """Returns the lanes in the order of the mask."""
        return self.shuffle[*mask](self)

    @always_inline
    def shuffle[*mask: Int](self, other: Self) -> Self:
        """Picks lanes of this vector, then the other, by the mask."""
        return __from_fields[Self](
            __mlir_op.`pop.simd.shuffle`[_type = Self._Raw, mask=mask](self._mlir_value, other._mlir_value)
        )

    @always_inline
    def insert[*, offset: Int = 0](self, value: SIMD[Self.dtype, _]) -> Self:
        """Replaces some adjacent lanes."""
        comptime assert 0 <= offset <= Self.size - value.size, "the lanes do not fit at that offset"
        var result = self
        comptime for i in range(value.size):
            result[offset + i] = value[i]
        return result

    @always_inline
    def split(self) -> Tuple[SIMD[Self.dtype, Self.size // 2], SIMD[Self.dtype, Self.size // 2]]:
        """Returns the lower half and the upper half."""
        return self.slice[Self.size // 2](), self.slice[Self.size // 2, offset = Self.size // 2]()

    @always_inline
    def interleave(self, other: Self) -> SIMD[Self.dtype, 2 * Self.size]:
        """Alternates these lanes with the other's."""
        var result = SIMD[Self.dtype, 2 * Self.size]()
        comptime for i in range(Self.size):
            result[2 * i] = self[i]
            result[2 * i + 1] = other[i]
        return result

    @always_inline
    def deinterleave(self) -> Tuple[SIMD[Self.dtype, Self.size // 2], SIMD[Self.dtype, Self.size // 2]]:
        """Returns the even lanes and the odd lanes."""
        return self._every[Self.size // 2, 0, 2](), self._every[Self.size // 2, 1, 2]()

    @always_inline
    def reversed(self) -> Self:
        """Returns the lanes in the opposite order."""
        return self._every[Self.size, Self.size - 1, -1]()

    @always_inline
    def _every[width: Int, first: Int, stride: Int](self) -> SIMD[Self.dtype, width]:
        var result = SIMD[Self.dtype, width]()
        comptime for i in range(width):
            result[i] = self[first + i * stride]
        return result

    @always_inline
    def shuffle[mask: IndexList[Self.size, element_type=_]](self) -> Self:
        """Takes the mask as one value."""
        return self.shuffle[mask](self)

    @always_inline
    def shuffle[mask: IndexList[Self.size, element_type=_]](self, other: Self) -> Self:
        """Takes the mask as one value."""
        var both = self.join(other)
        var result = self
        comptime for i in range(Self.size):
            result[i] = both[comptime (mask[i])]
        return result

    @always_inline
    def _dynamic_shuffle[width: Int, //](self, mask: SIMD[DType.uint8, width]) -> SIMD[Self.dtype, width]:
        comptime if Self.dtype == DType.uint8 and Self.size == 16 and width > 1:
            var picked = __mlir_op.`pop.simd.look_up`(self._mlir_value, mask._mlir_value)
            return __from_fields[SIMD[Self.dtype, width]](picked)
        else:
            var result = SIMD[Self.dtype, width]()
            comptime for i in range(width):
                result[i] = self[Int(mask[i])]
            return result

    @always_inline
    def rotate_left[shift: Int](self) -> Self:
        """Moves each lane `shift` places towards lane 0, wrapping around."""
        return self.join(self).slice[Self.size, offset = shift % Self.size]()

    @always_inline
    def rotate_right[shift: Int](self) -> Self:
        """Moves each lane `shift` places away from lane 0, wrapping around."""
        return self.rotate_left[-shift]()

    @always_inline
    def shift_left[shift: Int](self) -> Self:
        """Moves each lane `shift` places towards lane 0, filling with zeros."""
        return self.join(Self()).slice[Self.size, offset=shift]()

    @always_inline
    def shift_right[shift: Int](self) -> Self:
        """Moves each lane `shift` places away from lane 0, filling with zeros."""
        return Self().join(self).slice[Self.size, offset = Self.size - shift]()

    # Reduction

    @always_inline
    def reduce[
        F: def[width: Int](SIMD[Self.dtype, width], SIMD[Self.dtype, width]) -> SIMD[Self.dtype, width],
    //,
    size_out: Int = 1,
    ](self, func: F) -> SIMD[Self.dtype, size_out]:
        """Combines the lower half with the upper half by `func`, until `size_out` lanes are left."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return func[half](low, high).reduce[size_out](func)

    @always_inline
    def reduce[
        func: def[width: Int](SIMD[Self.dtype, width], SIMD[Self.dtype, width]) capturing -> SIMD[Self.dtype, width],
        size_out: Int = 1,
    ](self) -> SIMD[Self.dtype, size_out]:
        """Takes the function as a parameter."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return func[half](low, high).reduce[func, size_out]()

    @always_inline
    def reduce_bit_count(self) -> Int:
        """Counts the set bits of all lanes; of a mask, the true lanes."""
        return pop_count(self.to_bits()).cast[DType.int32]().reduce_add().__int__()

    @always_inline
    def reduce_add[size_out: Int = 1](self) -> SIMD[Self.dtype, size_out]:
        """Returns the sum of the lanes."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return (low + high).reduce_add[size_out]()

    @always_inline
    def reduce_mul[size_out: Int = 1](self) -> SIMD[Self.dtype, size_out]:
        """Returns the product of the lanes."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return (low * high).reduce_mul[size_out]()

    @always_inline
    def reduce_min[size_out: Int = 1](self) -> SIMD[Self.dtype, size_out]:
        """Returns the least lane."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return min(low, high).reduce_min[size_out]()

    @always_inline
    def reduce_max[size_out: Int = 1](self) -> SIMD[Self.dtype, size_out]:
        """Returns the greatest lane."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return max(low, high).reduce_max[size_out]()

    @always_inline
    def reduce_and[size_out: Int = 1](self) -> SIMD[Self.dtype, size_out]:
        """Returns the bits that every lane has."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        elif Self.dtype == DType.bool and size_out == 1:
            return Scalar[DType.bool](self._all()).cast[Self.dtype]()
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return (low & high).reduce_and[size_out]()

    @always_inline
    def reduce_or[size_out: Int = 1](self) -> SIMD[Self.dtype, size_out]:
        """Returns the bits that any lane has."""
        comptime if Self.size <= size_out:
            return rebind[SIMD[Self.dtype, size_out]](self)
        elif Self.dtype == DType.bool and size_out == 1:
            return Scalar[DType.bool](self._any()).cast[Self.dtype]()
        else:
            comptime half = Self.size // 2
            var low = self.slice[half]()
            var high = self.slice[half, offset=half]()
            return (low | high).reduce_or[size_out]()

    def __init__[P: _PythonValue, //](out self, *, py: P) raises:
        """Converts a Python number. An integer must fit in 64 bits, and then wraps."""
        self = py._to_scalar[Self.dtype]()

    def to_python_object(var self) raises -> PythonObject:
        """Returns a scalar as a Python number."""
        comptime assert Self.size == 1, "only a scalar converts to a Python object"
        return PythonObject(self[0])

    @staticmethod
    def strategy(
        *, min: Scalar[Self.dtype] = Scalar[Self.dtype].MIN_FINITE, max: Scalar[Self.dtype] = Scalar[Self.dtype].MAX_FINITE
    ) -> _SIMDStrategy[Self.dtype, Self.size]:
        """Makes vectors for a property test, with each lane from `min` to `max`."""
        return {min, max}
