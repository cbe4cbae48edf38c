"""The type of floating-point literals."""


@__inferred_as(Float64)
@register_passable("trivial")
struct FloatLiteral(Intable, Stringable, CollectionElement):
    """A 64-bit float that converts implicitly to any `SIMD` type. It also exists at run time."""

    var value: __mlir_type.f64
    """The underlying primitive."""

    @always_inline
    fn __init__(value: __mlir_type.f64) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __init__(value: __mlir_type.`!pop.scalar<f64>`) -> Self:
        """Converts a primitive scalar."""
        return Self {value: __mlir_op.`pop.cast`[_type = __mlir_type.f64](value)}

    @always_inline
    fn __init__(value: Int) -> Self:
        """Converts an integer."""
        return Self {value: __mlir_op.`pop.cast`[_type = __mlir_type.f64](value.value)}

    @always_inline
    fn __init__(value: IntLiteral) -> Self:
        """Converts an integer literal."""
        return Self {value: __mlir_op.`pop.cast`[_type = __mlir_type.f64](value.value)}

    @explicit
    @always_inline
    fn __init__(value: Float64) -> Self:
        """Converts a `Float64`."""
        return Self(value.value)

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether this number equals `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this number differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this number is less than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.value, rhs.value))

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this number is at most `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.value, rhs.value))

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this number is greater than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.value, rhs.value))

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this number is at least `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self.value, rhs.value))

    @always_inline
    fn __neg__(self) -> Self:
        """Returns the negation."""
        return Self {value: __mlir_op.`pop.neg`(self.value)}

    @always_inline
    fn __pos__(self) -> Self:
        """Returns the value unchanged."""
        return self

    @always_inline
    fn __abs__(self) -> Self:
        """Returns the absolute value."""
        return Self {value: __mlir_op.`pop.abs`(self.value)}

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
    fn __truediv__(self, rhs: Self) -> Self:
        """Returns the quotient."""
        return Self {value: __mlir_op.`pop.div`(self.value, rhs.value)}

    @always_inline
    fn __floordiv__(self, rhs: Self) -> Self:
        """Returns the quotient, rounded down."""
        return Self(Float64(self) // Float64(rhs))

    @always_inline
    fn __mod__(self, rhs: Self) -> Self:
        """Returns the remainder, which has the divisor's sign."""
        return Self(Float64(self) % Float64(rhs))

    @always_inline
    fn __pow__(self, exponent: Int) -> Self:
        """Raises to a whole power."""
        return Self(Float64(self) ** exponent)

    fn __pow__(self, exponent: Self) -> Self:
        """Raises to a power. With a fractional exponent the result keeps the sign of the base."""
        if self < 0 and Float64(exponent).__trunc__() != exponent:
            return Self(-(Float64(-self) ** Float64(exponent)))
        return Self(Float64(self) ** Float64(exponent))

    @always_inline
    fn __radd__(self, lhs: Self) -> Self:
        """Returns `lhs + self`."""
        return lhs + self

    @always_inline
    fn __rsub__(self, lhs: Self) -> Self:
        """Returns `lhs - self`."""
        return lhs - self

    @always_inline
    fn __rmul__(self, lhs: Self) -> Self:
        """Returns `lhs * self`."""
        return lhs * self

    @always_inline
    fn __rtruediv__(self, lhs: Self) -> Self:
        """Returns `lhs / self`."""
        return lhs / self

    @always_inline
    fn __rfloordiv__(self, lhs: Self) -> Self:
        """Returns `lhs // self`."""
        return lhs // self

    @always_inline
    fn __rmod__(self, lhs: Self) -> Self:
        """Returns `lhs % self`."""
        return lhs % self

    @always_inline
    fn __rpow__(self, lhs: Self) -> Self:
        """Returns `lhs ** self`."""
        return lhs ** self

    # These let `var total = 0.0` accumulate `Float64` values.

    @always_inline
    fn __iadd__(inout self, rhs: Float64):
        """Adds in place."""
        self = Self(Float64(self) + rhs)

    @always_inline
    fn __isub__(inout self, rhs: Float64):
        """Subtracts in place."""
        self = Self(Float64(self) - rhs)

    @always_inline
    fn __imul__(inout self, rhs: Float64):
        """Multiplies in place."""
        self = Self(Float64(self) * rhs)

    @always_inline
    fn __itruediv__(inout self, rhs: Float64):
        """Divides in place."""
        self = Self(Float64(self) / rhs)

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether this number is not zero."""
        return self != 0.0

    @always_inline
    fn __int__(self) -> Int:
        """Drops the fraction."""
        return Int(__mlir_op.`pop.cast`[_type = __mlir_type.index](self.value))

    @always_inline
    fn to_int(self) -> Int:
        """Drops the fraction."""
        return self.__int__()

    @always_inline
    fn __hash__(self) -> Int:
        """Returns the hash of the equal `Float64`."""
        return Float64(self).__hash__()

    @always_inline
    fn _put_text(self, out: DTypePointer[DType.int8]) -> Int:
        return Float64(self)._put_text(out)

    fn __str__(self) -> String:
        """Returns up to 17 significant digits."""
        return Float64(self).__str__()
