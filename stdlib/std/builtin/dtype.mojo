"""The kinds of number that a vector can hold."""

from std._edition import IS_OF_2024
from std.hash.hash import Hasher


struct DType(Equatable, Hashable, TrivialRegisterPassable, Writable):
    """The type of a vector's lanes."""

    comptime invalid = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<invalid> : !kgen.dtype`)
    """No type."""
    comptime bool = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<bool> : !kgen.dtype`)
    """The lanes of a mask."""
    comptime int8 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<si8> : !kgen.dtype`)
    """The lanes of `Int8`."""
    comptime uint8 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<ui8> : !kgen.dtype`)
    """The lanes of `UInt8`."""
    comptime int16 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<si16> : !kgen.dtype`)
    """The lanes of `Int16`."""
    comptime uint16 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<ui16> : !kgen.dtype`)
    """The lanes of `UInt16`."""
    comptime int32 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<si32> : !kgen.dtype`)
    """The lanes of `Int32`."""
    comptime uint32 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<ui32> : !kgen.dtype`)
    """The lanes of `UInt32`."""
    comptime int64 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<si64> : !kgen.dtype`)
    """The lanes of `Int64`."""
    comptime uint64 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<ui64> : !kgen.dtype`)
    """The lanes of `UInt64`."""
    comptime float16 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f16> : !kgen.dtype`)
    """The lanes of `Float16`."""
    comptime float32 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f32> : !kgen.dtype`)
    """The lanes of `Float32`."""
    comptime float64 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f64> : !kgen.dtype`)
    """The lanes of `Float64`."""
    comptime bfloat16 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<bf16> : !kgen.dtype`)
    """The lanes of `BFloat16`."""
    comptime int = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<int> : !kgen.dtype`)
    """The lanes of `Int`."""
    comptime uint = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<uint> : !kgen.dtype`)
    """The lanes of `UInt`."""
    comptime int128 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<si128> : !kgen.dtype`)
    """The lanes of `Int128`."""
    comptime uint128 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<ui128> : !kgen.dtype`)
    """The lanes of `UInt128`."""
    comptime int256 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<si256> : !kgen.dtype`)
    """The lanes of `Int256`."""
    comptime uint256 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<ui256> : !kgen.dtype`)
    """The lanes of `UInt256`."""
    comptime float8_e3m4 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f8e3m4> : !kgen.dtype`)
    """The lanes of `Float8_e3m4`."""
    comptime float8_e4m3fn = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f8e4m3fn> : !kgen.dtype`)
    """The lanes of `Float8_e4m3fn`."""
    comptime float8_e4m3fnuz = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f8e4m3fnuz> : !kgen.dtype`)
    """The lanes of `Float8_e4m3fnuz`."""
    comptime float8_e5m2 = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f8e5m2> : !kgen.dtype`)
    """The lanes of `Float8_e5m2`."""
    comptime float8_e5m2fnuz = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f8e5m2fnuz> : !kgen.dtype`)
    """The lanes of `Float8_e5m2fnuz`."""
    comptime float8_e8m0fnu = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f8e8m0fnu> : !kgen.dtype`)
    """The lanes of `Float8_e8m0fnu`."""
    comptime float6_e2m3fn = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f6e2m3fn> : !kgen.dtype`)
    """The lanes of `Float6_e2m3fn`."""
    comptime float6_e3m2fn = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f6e3m2fn> : !kgen.dtype`)
    """The lanes of `Float6_e3m2fn`."""
    comptime float4_e2m1fn = __from_fields[DType](__mlir_attr.`#kgen.dtype.constant<f4e2m1fn> : !kgen.dtype`)
    """The lanes of `Float4_e2m1fn`."""

    var _mlir_value: __mlir_type.`!kgen.dtype`

    @always_inline
    def __eq__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __ne__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __is__(self, rhs: Self) -> Bool:
        return self == rhs

    @always_inline
    def __isnot__(self, rhs: Self) -> Bool:
        return self != rhs

    @always_inline
    def _code(self) -> Int:
        return __from_fields[Int](__mlir_op.`pop.cast`[_type = Int._Raw](self._mlir_value))

    @always_inline
    def _is_from(self, first: Self) -> Bool:
        """Whether it is `first`, or comes after that in the list above."""
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self._mlir_value, first._mlir_value)
        )

    @always_inline
    def _is_byte_float(self) -> Bool:
        return self._is_from(.float8_e3m4)

    @always_inline
    def is_floating_point(self) -> Bool:
        """Whether it is a float."""
        return (self == .float32) | (self == .float64) | self.is_half_float() | self._is_byte_float()

    @always_inline
    def is_half_float(self) -> Bool:
        """Whether it is a float of 16 bits."""
        return (self == .float16) | (self == .bfloat16)

    @always_inline
    def is_unsigned(self) -> Bool:
        """Whether it is an integer without a sign."""
        var is_narrow = (self == .uint8) | (self == .uint16) | (self == .uint32) | (self == .uint64)
        return is_narrow | (self == .uint) | (self == .uint128) | (self == .uint256)

    @always_inline
    def is_numeric(self) -> Bool:
        """Whether it is an integer or a float of at least 8 bits."""
        return (self != .bool) & (self != .invalid) & ~self._is_from(.float6_e2m3fn)

    @always_inline
    def is_integral(self) -> Bool:
        """Whether it is an integer."""
        return self.is_numeric() & ~self.is_floating_point()

    @always_inline
    def is_signed(self) -> Bool:
        """Whether its values can be negative."""
        return (self != .bool) & (self != .invalid) & (self != .float8_e8m0fnu) & ~self.is_unsigned()

    @always_inline
    def is_float8(self) -> Bool:
        """Whether it is a float of 8 bits."""
        return self._is_byte_float() & self.is_numeric()

    def _bit_width(self) -> Int:
        if self == .int8 or self == .uint8 or self == .bool or self._is_byte_float():
            return 8
        if self == .int16 or self == .uint16 or self.is_half_float():
            return 16
        if self == .int32 or self == .uint32 or self == .float32:
            return 32
        if self == .int128 or self == .uint128:
            return 128
        return 256 if self == .int256 or self == .uint256 else 64

    @staticmethod
    def mantissa_width[dtype: DType]() -> Int:
        """Returns the number of bits that a float type stores of its mantissa."""
        if dtype._is_byte_float():
            return dtype._digit_of_name(10)
        return dtype._bit_width() - 1 - DType.exponent_width[dtype]()

    @staticmethod
    def exponent_width[dtype: DType]() -> Int:
        """Returns the number of bits of a float type's exponent."""
        comptime assert dtype.is_floating_point(), "only a float type has an exponent and a mantissa"
        if dtype._is_byte_float():
            return dtype._digit_of_name(8)
        return 11 if dtype == .float64 else 5 if dtype == .float16 else 8

    @staticmethod
    def max_exponent[dtype: DType]() -> Int:
        """Returns the exponent of the least power of two that is too large for a float type."""
        return 1 << (DType.exponent_width[dtype]() - 1)

    @staticmethod
    def exponent_bias[dtype: DType]() -> Int:
        """Returns what a float type adds to an exponent to store it."""
        return DType.max_exponent[dtype]() - Int(dtype != .float8_e4m3fnuz and dtype != .float8_e5m2fnuz)

    def _digit_of_name(self, position: Int) -> Int:
        return Int(self._name().as_bytes()[position]) - ord("0")

    @staticmethod
    def _from_code(code: Int) -> DType:
        return __from_fields[DType](__mlir_op.`pop.cast`[_type = __mlir_type.`!kgen.dtype`](code._mlir_value))

    @staticmethod
    def _from_str(name: StringSpan) -> Optional[DType]:
        for code in range(DType.bool._code(), DType.float4_e2m1fn._code() + 1):
            var dtype = DType._from_code(code)
            if dtype._name() != "invalid" and (name == dtype._name() or name == repr(dtype)):
                return dtype
        return None

    def _name(self) -> StaticString:
        comptime if IS_OF_2024:
            if self == .int:
                return "index"
        return _word(
            (
                "invalid bool int8 uint8 int16 uint16 int32 uint32 int64 uint64 invalid invalid float16 float32 float64"
                " bfloat16 int uint int128 uint128 int256 uint256 float8_e3m4 float8_e4m3fn float8_e4m3fnuz float8_e5m2"
                " float8_e5m2fnuz float8_e8m0fnu float6_e2m3fn float6_e3m2fn float4_e2m1fn "
            ),
            self._code(),
        )

    def _scalar_name(self) -> String:
        if self == .bool:
            return "SIMD[DType.bool, 1]"
        var name = StaticString("int") if self == .int else self._name()
        var capitals = 2 if self.is_unsigned() or self == .bfloat16 else 1
        var text = String()
        for i in range(name.byte_length()):
            text += chr(Int(name.as_bytes()[i]) - (32 if i < capitals else 0))
        return text

    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_simd(self._code())

    def write_to(self, mut writer: Some[Writer]):
        """Writes its name."""
        writer.write_string(self._name())

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("DType.", self)


def _word(words: StaticString, position: Int) -> StaticString:
    """Each word ends in a space."""
    var bytes = words.unsafe_ptr()
    var length = -1
    for _ in range(position + 1):
        bytes = bytes.unsafe_offset(length + 1)
        length = 0
        while bytes[unsafe_offset=length] != 32:
            length += 1
    return StaticString(unsafe_ptr=bytes, length=length)


def _integer_type(bits: Int, is_signed: Bool) -> DType:
    var code = DType.int8._code() if bits <= 64 else DType.int128._code()
    while DType._from_code(code)._bit_width() < bits and code < DType.int256._code():
        code += 2
    return DType._from_code(code + Int(not is_signed))


def _uint_type_of_width[width: Int]() -> DType:
    return _integer_type(width, False)


def _int_type_of_width[width: Int]() -> DType:
    return _integer_type(width, True)


def _unsigned_integral_type_of[dtype: DType]() -> DType:
    return DType.uint if dtype == .int or dtype == .uint else _integer_type(dtype._bit_width(), False)


def _integral_type_of[dtype: DType]() -> DType:
    return DType.int if dtype == .int or dtype == .uint else _integer_type(dtype._bit_width(), True)
