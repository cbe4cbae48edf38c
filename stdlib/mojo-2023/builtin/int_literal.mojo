"""The type of integer literals."""


@nonmaterializable(Int)
@register_passable("trivial")
struct IntLiteral:
    """An integer of unlimited size that exists at compile time. At run time it becomes an `Int`."""

    var value: __mlir_type.`!kgen.int_literal`
    """The underlying primitive."""

    @always_inline
    fn __init__(value: __mlir_type.`!kgen.int_literal`) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether this literal equals `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this literal differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this literal is less than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.value, rhs.value))

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this literal is at most `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.value, rhs.value))

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this literal is greater than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.value, rhs.value))

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this literal is at least `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self.value, rhs.value))

    fn __truediv__(self, rhs: Self) -> FloatLiteral:
        """Returns the quotient as a literal, which any floating-point type accepts."""
        let quotient = Float64(self) / Float64(rhs)
        return FloatLiteral {value: __mlir_op.`pop.cast`[_type = __mlir_type.f64](quotient.value)}

    fn __pow__(self, exponent: Self) -> Self:
        """Returns the power. A negative exponent gives what it does for an `Int`."""
        if exponent < 0:
            if self * self != 1:
                return 0
            return self ** -exponent
        if exponent == 0:
            return 1
        if exponent & 1 == 1:
            return self * self ** (exponent - 1)
        return (self * self) ** (exponent >> 1)

    @always_inline
    fn __neg__(self) -> Self:
        """Returns the negation."""
        return Self {value: __mlir_op.`pop.neg`(self.value)}

    @always_inline
    fn __pos__(self) -> Self:
        """Returns the value unchanged."""
        return self

    @always_inline
    fn __invert__(self) -> Self:
        """Flips every bit."""
        return Self {value: __mlir_op.`pop.not`(self.value)}

    @always_inline
    fn __add__(self, rhs: Self) -> Self:
        """Returns the sum."""
        return Self {value: __mlir_op.`pop.add`(self.value, rhs.value)}

    @always_inline
    fn __sub__(self, rhs: Self) -> Self:
        """Returns the difference."""
        return Self {value: __mlir_op.`pop.sub`(self.value, rhs.value)}

    @always_inline
    fn __mul__(self, rhs: Self) -> Self:
        """Returns the product."""
        return Self {value: __mlir_op.`pop.mul`(self.value, rhs.value)}

    @always_inline
    fn __floordiv__(self, rhs: Self) -> Self:
        """Returns the quotient, rounded down."""
        return Self {value: __mlir_op.`pop.floordiv`(self.value, rhs.value)}

    @always_inline
    fn __mod__(self, rhs: Self) -> Self:
        """Returns the remainder, which has the divisor's sign."""
        return Self {value: __mlir_op.`pop.floormod`(self.value, rhs.value)}

    @always_inline
    fn __lshift__(self, rhs: Self) -> Self:
        """Shifts left by `rhs` bits."""
        return Self {value: __mlir_op.`pop.shl`(self.value, rhs.value)}

    @always_inline
    fn __rshift__(self, rhs: Self) -> Self:
        """Shifts right by `rhs` bits, keeping the sign."""
        return Self {value: __mlir_op.`pop.shr`(self.value, rhs.value)}

    @always_inline
    fn __and__(self, rhs: Self) -> Self:
        """Returns the bitwise and."""
        return Self {value: __mlir_op.`pop.and`(self.value, rhs.value)}

    @always_inline
    fn __or__(self, rhs: Self) -> Self:
        """Returns the bitwise or."""
        return Self {value: __mlir_op.`pop.or`(self.value, rhs.value)}

    @always_inline
    fn __xor__(self, rhs: Self) -> Self:
        """Returns the bitwise exclusive or."""
        return Self {value: __mlir_op.`pop.xor`(self.value, rhs.value)}
