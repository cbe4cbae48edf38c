"""Integers of any size, at compile time."""


@__field_alias("value", "_mlir_value")
@nonmaterializable(Int)
struct IntLiteral(TrivialRegisterPassable):
    """The type of `7`. Its arithmetic is exact, and at run time it becomes an `Int`."""

    var _mlir_value: __mlir_type.`!kgen.int_literal`

    @implicit
    @always_inline
    def __init__(out self, value: __mlir_type.`!kgen.int_literal`):
        """Wraps a raw literal."""
        self = __from_fields[Self](value)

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
    def __lt__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __le__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __gt__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __ge__(self, rhs: Self) -> Bool:
        return __from_fields[Bool](
            __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self._mlir_value, rhs._mlir_value)
        )

    @always_inline
    def __bool__(self) -> Bool:
        return self != 0

    @always_inline
    def __floor__(self) -> Self:
        return self

    @always_inline
    def __ceil__(self) -> Self:
        return self

    @always_inline
    def __trunc__(self) -> Self:
        return self

    @always_inline
    def __neg__(self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.neg`(self._mlir_value))

    @always_inline
    def __invert__(self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.not`(self._mlir_value))

    @always_inline
    def __pos__(self) -> Self:
        return self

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

    def __floordiv__(self, rhs: Self) -> Self:
        if rhs == 0:
            return 0
        return __from_fields[Self](__mlir_op.`pop.floordiv`(self._mlir_value, rhs._mlir_value))

    def __mod__(self, rhs: Self) -> Self:
        if rhs == 0:
            return 0
        return __from_fields[Self](__mlir_op.`pop.floormod`(self._mlir_value, rhs._mlir_value))

    @always_inline
    def __truediv__(self, rhs: Self) -> FloatLiteral:
        return FloatLiteral(self) / FloatLiteral(rhs)

    @always_inline
    def __add__(self, rhs: FloatLiteral) -> FloatLiteral:
        return FloatLiteral(self) + rhs

    @always_inline
    def __sub__(self, rhs: FloatLiteral) -> FloatLiteral:
        return FloatLiteral(self) - rhs

    @always_inline
    def __mul__(self, rhs: FloatLiteral) -> FloatLiteral:
        return FloatLiteral(self) * rhs

    @always_inline
    def __truediv__(self, rhs: FloatLiteral) -> FloatLiteral:
        return FloatLiteral(self) / rhs

    @__unless("of_2024")
    def __pow__[value: IntLiteral, //](self, exponent: IntLiteral[value]) -> FloatLiteral where value < 0:
        return 1 / self ** -value

    @__fallback
    def __pow__(self, exponent: Self) -> Self:
        if exponent < 0:
            if self * self != 1:
                return 0
            return self ** -exponent
        if exponent == 0:
            return 1
        if exponent & 1 == 1:
            return self * self ** (exponent - 1)
        return (self * self) ** (exponent >> 1)

    def _bit_length(self) -> Self:
        if self == 0:
            return 0
        if self >> 64 != 0:
            return (self >> 64)._bit_length() + 64
        return (self >> 1)._bit_length() + 1

    @always_inline
    def _to_f64(self) -> __mlir_type.f64:
        return __mlir_op.`pop.cast`[_type = __mlir_type.f64](self._mlir_value)
