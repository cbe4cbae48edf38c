"""The element types of `SIMD` vectors."""


@register_passable("trivial")
struct DType(Stringable, KeyElement):
    """Names a machine number type, as in `SIMD[DType.float32, 4]`."""

    alias invalid = DType(__mlir_attr.`#kgen.dtype.constant<invalid> : !kgen.dtype`)
    """No type."""
    alias bool = DType(__mlir_attr.`#kgen.dtype.constant<bool> : !kgen.dtype`)
    """A truth value."""
    alias int8 = DType(__mlir_attr.`#kgen.dtype.constant<si8> : !kgen.dtype`)
    """A signed 8-bit integer."""
    alias uint8 = DType(__mlir_attr.`#kgen.dtype.constant<ui8> : !kgen.dtype`)
    """An unsigned 8-bit integer."""
    alias int16 = DType(__mlir_attr.`#kgen.dtype.constant<si16> : !kgen.dtype`)
    """A signed 16-bit integer."""
    alias uint16 = DType(__mlir_attr.`#kgen.dtype.constant<ui16> : !kgen.dtype`)
    """An unsigned 16-bit integer."""
    alias int32 = DType(__mlir_attr.`#kgen.dtype.constant<si32> : !kgen.dtype`)
    """A signed 32-bit integer."""
    alias uint32 = DType(__mlir_attr.`#kgen.dtype.constant<ui32> : !kgen.dtype`)
    """An unsigned 32-bit integer."""
    alias int64 = DType(__mlir_attr.`#kgen.dtype.constant<si64> : !kgen.dtype`)
    """A signed 64-bit integer."""
    alias uint64 = DType(__mlir_attr.`#kgen.dtype.constant<ui64> : !kgen.dtype`)
    """An unsigned 64-bit integer."""
    alias index = DType(__mlir_attr.`#kgen.dtype.constant<index> : !kgen.dtype`)
    """A signed 64-bit integer, like `Int`."""
    alias address = DType(__mlir_attr.`#kgen.dtype.constant<address> : !kgen.dtype`)
    """A 32-bit address."""
    alias float16 = DType(__mlir_attr.`#kgen.dtype.constant<f16> : !kgen.dtype`)
    """A 16-bit IEEE 754 float."""
    alias float32 = DType(__mlir_attr.`#kgen.dtype.constant<f32> : !kgen.dtype`)
    """A 32-bit IEEE 754 float."""
    alias float64 = DType(__mlir_attr.`#kgen.dtype.constant<f64> : !kgen.dtype`)
    """A 64-bit IEEE 754 float."""
    alias bfloat16 = DType(__mlir_attr.`#kgen.dtype.constant<bf16> : !kgen.dtype`)
    """A 16-bit float with the range of `float32`."""

    # The spellings used before the first SDK.
    alias si8 = DType.int8
    """The same as `int8`."""
    alias ui8 = DType.uint8
    """The same as `uint8`."""
    alias si16 = DType.int16
    """The same as `int16`."""
    alias ui16 = DType.uint16
    """The same as `uint16`."""
    alias si32 = DType.int32
    """The same as `int32`."""
    alias ui32 = DType.uint32
    """The same as `uint32`."""
    alias si64 = DType.int64
    """The same as `int64`."""
    alias ui64 = DType.uint64
    """The same as `uint64`."""
    alias f16 = DType.float16
    """The same as `float16`."""
    alias f32 = DType.float32
    """The same as `float32`."""
    alias f64 = DType.float64
    """The same as `float64`."""

    var value: __mlir_type.`!kgen.dtype`
    """The underlying primitive."""

    @always_inline
    fn __init__(value: __mlir_type.`!kgen.dtype`) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether this type equals `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this type differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn _code(self) -> Int:
        """Returns the position of this type among the aliases above."""
        return Int(__mlir_op.`pop.cast`[_type = __mlir_type.index](self.value))

    @always_inline
    fn _is_between(self, first: Self, last: Self) -> Bool:
        """Whether this type is among the aliases from `first` to `last`."""
        return (first._code() <= self._code()) & (self._code() <= last._code())

    @always_inline
    fn isa[other: DType](self) -> Bool:
        """Whether this type is `other`."""
        return self == other

    @always_inline
    fn is_bool(self) -> Bool:
        """Whether this type is `bool`."""
        return self == DType.bool

    @always_inline
    fn is_int8(self) -> Bool:
        """Whether this type is `int8`."""
        return self == DType.int8

    @always_inline
    fn is_uint8(self) -> Bool:
        """Whether this type is `uint8`."""
        return self == DType.uint8

    @always_inline
    fn is_int16(self) -> Bool:
        """Whether this type is `int16`."""
        return self == DType.int16

    @always_inline
    fn is_uint16(self) -> Bool:
        """Whether this type is `uint16`."""
        return self == DType.uint16

    @always_inline
    fn is_int32(self) -> Bool:
        """Whether this type is `int32`."""
        return self == DType.int32

    @always_inline
    fn is_uint32(self) -> Bool:
        """Whether this type is `uint32`."""
        return self == DType.uint32

    @always_inline
    fn is_int64(self) -> Bool:
        """Whether this type is `int64`."""
        return self == DType.int64

    @always_inline
    fn is_uint64(self) -> Bool:
        """Whether this type is `uint64`."""
        return self == DType.uint64

    @always_inline
    fn is_index(self) -> Bool:
        """Whether this type is `index`."""
        return self == DType.index

    @always_inline
    fn is_address(self) -> Bool:
        """Whether this type is `address`."""
        return self == DType.address

    @always_inline
    fn is_float16(self) -> Bool:
        """Whether this type is `float16`."""
        return self == DType.float16

    @always_inline
    fn is_float32(self) -> Bool:
        """Whether this type is `float32`."""
        return self == DType.float32

    @always_inline
    fn is_float64(self) -> Bool:
        """Whether this type is `float64`."""
        return self == DType.float64

    @always_inline
    fn is_bfloat16(self) -> Bool:
        """Whether this type is `bfloat16`."""
        return self == DType.bfloat16

    @always_inline
    fn is_integral(self) -> Bool:
        """Whether this is an integer type, `index` included."""
        return self._is_between(DType.int8, DType.index)

    @always_inline
    fn is_floating_point(self) -> Bool:
        """Whether this is a float type."""
        return self._is_between(DType.float16, DType.bfloat16)

    @always_inline
    fn is_half_float(self) -> Bool:
        """Whether this is a 16-bit float type."""
        return self.is_float16() | self.is_bfloat16()

    @always_inline
    fn is_numeric(self) -> Bool:
        """Whether this is an integer or float type."""
        return self.is_integral() | self.is_floating_point()

    @always_inline
    fn is_unsigned(self) -> Bool:
        """Whether this is an unsigned integer type."""
        return self.is_integral() & (self._code() & 1 == 1)

    @always_inline
    fn is_signed(self) -> Bool:
        """Whether this type has negative values."""
        return self.is_numeric() & ~self.is_unsigned()

    fn sizeof(self) -> Int:
        """Returns the size of one element in bytes."""
        if self._is_between(DType.int8, DType.uint64):
            return 1 << ((self._code() - DType.int8._code()) >> 1)
        if self.is_index() or self.is_float64():
            return 8
        if self.is_address() or self.is_float32():
            return 4
        if self.is_half_float():
            return 2
        return 1 if self.is_bool() else 0

    @always_inline
    fn bitwidth(self) -> Int:
        """Returns the size of one element in bits."""
        return 8 * self.sizeof()

    @always_inline
    fn __hash__(self) -> Int:
        """Returns a hash of the type."""
        return self._code().__hash__()

    fn __str__(self) -> String:
        """Returns the name, such as `float32`."""
        let names = StaticTuple[16, StringLiteral](
            "invalid", "bool", "int8", "uint8", "int16", "uint16", "int32", "uint32",
            "int64", "uint64", "index", "address", "float16", "float32", "float64", "bfloat16",
        )
        return names[self._code()]
