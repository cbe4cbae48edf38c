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

    var _mlir_value: __mlir_type.`!kgen.dtype`

    @always_inline
    def __eq__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self._mlir_value, rhs._mlir_value))

    @always_inline
    def __ne__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self._mlir_value, rhs._mlir_value))

    @always_inline
    def __is__(self, rhs: Self) -> Bool:
        return self == rhs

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
        return (self == .uint8) | (self == .uint16) | (self == .uint32) | (self == .uint64) | (self == .uint)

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

    def _bit_width(self) -> Int:
        if self == .int8 or self == .uint8 or self == .bool:
            return 8
        if self == .int16 or self == .uint16 or self.is_half_float():
            return 16
        return 32 if self == .int32 or self == .uint32 or self == .float32 else 64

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
        return "Scalar[DType.bool]"

    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_simd(self._code())

    def write_to(self, mut writer: Some[Writer]):
        """Writes its name."""
        writer.write_string(self._name())

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("DType.", self)
