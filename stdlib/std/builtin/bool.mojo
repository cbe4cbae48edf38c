"""Truth values."""

from std.hash.hash import Hasher
from std.python.conversions import ConvertibleToPython, PythonObject, _PythonValue


trait Boolable:
    """Its values can be conditions."""

    def __bool__(self) -> Bool:
        """Whether it counts as true."""
        ...


struct Bool(
    Boolable,
    Comparable,
    ConvertibleToPython,
    Defaultable,
    Floatable,
    Hashable,
    Indexer,
    Intable,
    TrivialRegisterPassable,
    Writable,
):
    """`True` or `False`."""

    comptime MIN = False
    """The lesser value."""
    comptime MAX = True
    """The greater value."""

    var _mlir_value: __mlir_type.i1

    @always_inline
    def __init__(out self):
        """Makes `False`."""
        self = False

    @implicit
    @always_inline
    def __init__(out self, value: __mlir_type.i1):
        """Wraps a raw bit."""
        self = __from_fields[Self](value)

    @implicit
    @always_inline
    def __init__(out self, value: Scalar[DType.bool]):
        """Takes the one lane of a mask."""
        self = __from_fields[Self](__mlir_op.`pop.cast`[_type = __mlir_type.i1](value._mlir_value))

    @always_inline
    def __init__(out self, value: NoneType):
        """Makes `False`."""
        self = False

    @always_inline
    def __init__[T: Boolable, //](out self, value: T):
        """Asks a value whether it counts as true."""
        self = value.__bool__()

    @always_inline
    def __bool__(self) -> Bool:
        return self

    @always_inline
    def __mlir_i1__(self) -> __mlir_type.i1:
        return self._mlir_value

    @always_inline
    def __int__(self) -> Int:
        return __from_fields[Int](__mlir_op.`pop.cast`[_type = Int._Raw](self._mlir_value))

    @always_inline
    def __mlir_index__(self) -> __mlir_type.index:
        return self.__int__().__mlir_index__()

    @always_inline
    def __float__(self) -> Float64:
        return self.__int__().__float__()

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
        return ~self & rhs

    @always_inline
    def __invert__(self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.not`(self._mlir_value))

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
    def __neg__(self) -> Int:
        return -self.__int__()

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_simd(UInt8(self))

    def write_to(self, mut writer: Some[Writer]):
        """Writes `True` or `False`."""
        writer.write_string(StaticString("True") if self else StaticString("False"))

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes `True` or `False`."""
        self.write_to(writer)

    def __init__[P: _PythonValue, //](out self, *, py: P) raises:
        """Takes the truth of a Python object."""
        self = py._to_bool()

    def to_python_object(var self) raises -> PythonObject:
        """Returns it as a Python `bool`."""
        return PythonObject(self)


def any[I: Iterable, //](ref values: I) -> Bool where conforms_to(I.IteratorType[origin_of(values)].Element, Boolable):
    """Whether some item counts as true."""
    for value in values:
        if value:
            return True
    return False


def any(value: SIMD[_, _]) -> Bool:
    """Whether some lane is not zero."""
    return value.cast[DType.bool]().reduce_or()


def all[I: Iterable, //](ref values: I) -> Bool where conforms_to(I.IteratorType[origin_of(values)].Element, Boolable):
    """Whether every item counts as true."""
    for value in values:
        if not value:
            return False
    return True


def all(value: SIMD[_, _]) -> Bool:
    """Whether every lane is not zero."""
    return value.cast[DType.bool]().reduce_and()
