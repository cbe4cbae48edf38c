"""The kinds of number that a vector can hold."""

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
    def is_floating_point(self) -> Bool:
        """Whether it is a float."""
        return (self == .float32) | (self == .float64) | self.is_half_float()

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
        """Whether it is an integer or a float."""
        return (self != .bool) & (self != .invalid)

    @always_inline
    def is_integral(self) -> Bool:
        """Whether it is an integer."""
        return self.is_numeric() & ~self.is_floating_point()

    @always_inline
    def is_signed(self) -> Bool:
        """Whether its values can be negative."""
        return self.is_numeric() & ~self.is_unsigned()

    @always_inline
    def is_float8(self) -> Bool:
        """Whether it is a float of 8 bits, of which there are none here."""
        return False

    def _bit_width(self) -> Int:
        if self == .int8 or self == .uint8 or self == .bool:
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
        return dtype._bit_width() - 1 - DType.exponent_width[dtype]()

    @staticmethod
    def exponent_width[dtype: DType]() -> Int:
        """Returns the number of bits of a float type's exponent."""
        comptime assert dtype.is_floating_point(), "only a float type has an exponent and a mantissa"
        return 11 if dtype == .float64 else 5 if dtype == .float16 else 8

    @staticmethod
    def max_exponent[dtype: DType]() -> Int:
        """Returns the exponent of the least power of two that is too large for a float type."""
        return 1 << (DType.exponent_width[dtype]() - 1)

    @staticmethod
    def exponent_bias[dtype: DType]() -> Int:
        """Returns what a float type adds to an exponent to store it."""
        return DType.max_exponent[dtype]() - 1

    @staticmethod
    def _from_code(code: Int) -> DType:
        return __from_fields[DType](__mlir_op.`pop.cast`[_type = __mlir_type.`!kgen.dtype`](code._mlir_value))

    @staticmethod
    def _from_str(name: StringSpan) -> Optional[DType]:
        for code in range(DType.bool._code(), DType.uint256._code() + 1):
            var dtype = DType._from_code(code)
            if dtype._name() != "invalid" and (name == dtype._name() or name == repr(dtype)):
                return dtype
        return None

    def _name(self) -> StaticString:
        if self == .bool:
            return "bool"
        if self == .int8:
            return "int8"
        if self == .uint8:
            return "uint8"
        if self == .int16:
            return "int16"
        if self == .uint16:
            return "uint16"
        if self == .int32:
            return "int32"
        if self == .uint32:
            return "uint32"
        if self == .int64:
            return "int64"
        if self == .uint64:
            return "uint64"
        if self == .float16:
            return "float16"
        if self == .float32:
            return "float32"
        if self == .float64:
            return "float64"
        if self == .bfloat16:
            return "bfloat16"
        if self == .int:
            return "int"
        if self == .uint:
            return "uint"
        if self == .int128:
            return "int128"
        if self == .uint128:
            return "uint128"
        if self == .int256:
            return "int256"
        if self == .uint256:
            return "uint256"
        return "invalid"

    def _scalar_name(self) -> StaticString:
        if self == .int8:
            return "Int8"
        if self == .uint8:
            return "UInt8"
        if self == .int16:
            return "Int16"
        if self == .uint16:
            return "UInt16"
        if self == .int32:
            return "Int32"
        if self == .uint32:
            return "UInt32"
        if self == .int64:
            return "Int64"
        if self == .uint64:
            return "UInt64"
        if self == .float16:
            return "Float16"
        if self == .float32:
            return "Float32"
        if self == .float64:
            return "Float64"
        if self == .bfloat16:
            return "BFloat16"
        if self == .int:
            return "Int"
        if self == .uint:
            return "UInt"
        if self == .int128:
            return "Int128"
        if self == .uint128:
            return "UInt128"
        if self == .int256:
            return "Int256"
        if self == .uint256:
            return "UInt256"
        return "SIMD[DType.bool, 1]"

    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_simd(self._code())

    def write_to(self, mut writer: Some[Writer]):
        """Writes its name."""
        writer.write_string(self._name())

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("DType.", self)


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
