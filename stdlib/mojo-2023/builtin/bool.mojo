"""The truth value."""

from ._format import _put_text


@__inferred_as(SIMD[DType.bool, 1])
@register_passable("trivial")
struct Bool(Boolable, Intable, Stringable, KeyElement):
    """`True` or `False`."""

    var value: __mlir_type.i1
    """The underlying primitive."""

    @always_inline
    fn __init__() -> Self:
        """Makes `False`."""
        return False

    @always_inline
    fn __init__(value: __mlir_type.i1) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __init__(value: __mlir_type.`!pop.scalar<bool>`) -> Self:
        """Converts a primitive scalar."""
        return Self {value: __mlir_op.`pop.cast`[_type = __mlir_type.i1](value)}

    @always_inline
    fn __init__(value: SIMD[DType.bool, 1]) -> Self:
        """Converts the result of comparing two scalars."""
        return Self(value.value)

    @__fallback
    @__last_resort
    @always_inline
    fn __init__[size: Int](lanes: SIMD[DType.bool, size]) -> Self:
        """Whether every lane is true."""
        return lanes.__bool__()

    @explicit
    @always_inline
    fn __init__[T: Boolable](value: T) -> Self:
        """Tests the truth of a value."""
        return value.__bool__()

    @always_inline
    fn __mlir_i1__(self) -> __mlir_type.i1:
        """Returns the primitive that conditions branch on."""
        return self.value

    @always_inline
    fn __bool__(self) -> Bool:
        """Returns the value itself."""
        return self

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether this value equals `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this value differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this value is `False` and `rhs` is `True`."""
        return ~self & rhs

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this value is `True` and `rhs` is `False`."""
        return self & ~rhs

    @always_inline
    fn __invert__(self) -> Self:
        """Returns the opposite."""
        return Self {value: __mlir_op.`pop.not`(self.value)}

    @always_inline
    fn __and__(self, rhs: Self) -> Self:
        """Whether both are true."""
        return Self {value: __mlir_op.`pop.and`(self.value, rhs.value)}

    @always_inline
    fn __or__(self, rhs: Self) -> Self:
        """Whether either is true."""
        return Self {value: __mlir_op.`pop.or`(self.value, rhs.value)}

    @always_inline
    fn __xor__(self, rhs: Self) -> Self:
        """Whether exactly one is true."""
        return Self {value: __mlir_op.`pop.xor`(self.value, rhs.value)}

    @always_inline
    fn _select[T: AnyType](self, when_true: T, when_false: T) -> T:
        """Picks one of two trivial values without branching."""
        return __mlir_op.`pop.select`(self.value, when_true, when_false)

    @always_inline
    fn __int__(self) -> Int:
        """Returns 1 for `True` and 0 for `False`."""
        return Int(__mlir_op.`pop.cast`[_type = __mlir_type.index](self.value))

    @always_inline
    fn to_int(self) -> Int:
        """Returns 1 for `True` and 0 for `False`."""
        return self.__int__()

    @always_inline
    fn __hash__(self) -> Int:
        """Returns the hash of 1 or 0."""
        return self.__int__().__hash__()

    fn _put_text(self, out: DTypePointer[DType.int8]) -> Int:
        return _put_text(out, "True" if self else "False")

    fn __str__(self) -> String:
        """Returns `True` or `False` as text."""
        return String(self)


@always_inline
fn bool[T: Boolable](value: T) -> Bool:
    """Tests the truth of a value."""
    return value.__bool__()
