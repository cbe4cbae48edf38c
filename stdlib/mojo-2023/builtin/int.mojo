"""The machine integer, and conversion to it."""

from ._format import _put_signed
from ._simd_algorithms import _integer_power
from .hash import _hash_word


@__inferred_as(SIMD[DType.index, 1])
@register_passable("trivial")
struct Int(Intable, Stringable, KeyElement):
    """A signed 64-bit integer. Arithmetic wraps around."""

    alias MAX: Int = 9223372036854775807
    """The largest value."""
    alias MIN: Int = -9223372036854775808
    """The smallest value."""

    var value: __mlir_type.index
    """The underlying primitive."""

    @always_inline
    fn __init__() -> Self:
        """Makes zero."""
        return Self {value: __mlir_attr.`0 : index`}

    @always_inline
    fn __init__(value: Int) -> Self:
        """Copies an integer."""
        return value

    @always_inline
    fn __init__(value: IntLiteral) -> Self:
        """Keeps the low 64 bits of a literal."""
        return Self {value: __mlir_op.`pop.cast`[_type = __mlir_type.index](value.value)}

    @always_inline
    fn __init__(value: __mlir_type.index) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __init__[type: DType](value: __mlir_type[`!pop.scalar<`, type, `>`]) -> Self:
        """Converts a primitive scalar, such as the `value` of an `Int32`."""
        return Self {value: __mlir_op.`pop.cast`[_type = __mlir_type.index](value)}

    @explicit
    @always_inline
    fn __init__(value: Bool) -> Self:
        """Makes 1 from `True` and 0 from `False`."""
        return value.__int__()

    @__unless("python_objects_are_sized")
    fn to_float64(self) -> Float64:
        """Converts to a float. Programs call it on a Python object's `__len__()`, which was a Python object too."""
        return Float64(self)

    @__unless("python_objects_are_sized")
    fn to_string(self) -> String:
        """Converts to text, for the same use as `to_float64`."""
        return String(self)

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether this integer equals `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this integer differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this integer is less than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.value, rhs.value))

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this integer is at most `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.value, rhs.value))

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this integer is greater than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.value, rhs.value))

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this integer is at least `rhs`."""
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
    fn __invert__(self) -> Self:
        """Flips every bit."""
        return Self {value: __mlir_op.`pop.not`(self.value)}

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

    @always_inline
    fn __truediv__(self, rhs: Self) -> Float64:
        """Returns the quotient as a float."""
        return Float64(self) / Float64(rhs)

    @always_inline
    fn __itruediv__(inout self, rhs: Self):
        """Divides in place, rounding down, since the result stays an integer."""
        self = self // rhs

    @always_inline
    fn __pow__(self, exponent: Self) -> Self:
        """Raises to a power. A negative exponent gives the fraction's whole part."""
        return _integer_power(SIMD[DType.index, 1](self), exponent).to_int()

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether this integer is not zero."""
        return self != Self()

    @always_inline
    fn __int__(self) -> Int:
        """Returns the integer itself."""
        return self

    @always_inline
    fn __index__(self) -> Int:
        """Returns the integer itself."""
        return self

    @always_inline
    fn to_int(self) -> Int:
        """Returns the integer itself."""
        return self

    @always_inline
    fn __mlir_index__(self) -> __mlir_type.index:
        """Returns the underlying primitive."""
        return self.value

    @always_inline
    fn __hash__(self) -> Int:
        """Returns a hash in which every bit depends on the whole integer."""
        return _hash_word(UInt64(self))

    @always_inline
    fn _put_text(self, out: DTypePointer[DType.int8]) -> Int:
        return _put_signed(out, self)

    fn __str__(self) -> String:
        """Returns the decimal digits."""
        return String(self)


@always_inline
fn int[T: Intable](value: T) -> Int:
    """Converts to an `Int`. A float loses its fraction."""
    return value.__int__()


@always_inline
fn int[T: IntableRaising, _loses_ties: Bool = True](value: T) raises -> Int:
    """Converts a value whose conversion can fail, such as an `object` or a `String`."""
    return value.__int__()
