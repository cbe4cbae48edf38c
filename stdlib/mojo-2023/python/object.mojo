"""A reference to a Python object."""

from builtin._reflection import _feature

from ._calls import _call, _call_with_keywords, _invoke, _invoke_or_stop
from ._convert import (
    _append,
    _append_elements,
    _bytes_of,
    _converted,
    _element_to_python,
    _float_of,
    _int_of,
    _new_list,
    _new_scalar,
    _new_slice,
    _unsigned_of,
)
from ._host import PyObjectPtr, _helper, _literal, _new_float, _new_integer, _new_text, _release, _retain
from ._iterator import _PythonIterator


@__handle
@register_passable
struct PythonObject(Intable, Stringable, Boolable, SizedRaising, CollectionElement):
    """A Python object, which Mojo's numbers, strings, lists and tuples convert to.

    It holds one reference, released when the value is destroyed. A Python exception is raised as an `Error`. In a
    method that cannot raise, such as `to_float64`, it stops the program.
    """

    var py_object: PyObjectPtr
    """The object's address in Python's memory."""

    fn __init__() -> Self:
        """Makes `None`."""
        return _helper("none")

    @always_inline
    fn __init__(reference: PyObjectPtr) -> Self:
        """Takes over a reference."""
        return Self {py_object: reference}

    fn __init__(none: NoneType) -> Self:
        """Makes `None`."""
        return Self()

    fn __init__(value: Bool) -> Self:
        """Makes a `bool`."""
        return _helper("true" if value else "false")

    fn __init__(value: Int) -> Self:
        """Makes an `int`."""
        return _new_integer(value)

    fn __init__(value: FloatLiteral) -> Self:
        """Makes a `float`."""
        return _new_float(value)

    fn __init__[type: DType](value: SIMD[type, 1]) -> Self:
        """Makes a `bool`, an `int` or a `float`."""
        return _new_scalar(value)

    fn __init__(text: StringLiteral) -> Self:
        """Makes a `str`."""
        return _literal(text)

    fn __init__(text: StringRef) -> Self:
        """Makes a `str`."""
        return _new_text(text.data, text.length)

    fn __init__(text: String) -> Self:
        """Makes a `str`."""
        return _new_text(text._as_ptr(), len(text))

    fn __init__(span: slice) -> Self:
        """Makes a `slice`."""
        return _new_slice(span)

    fn __init__[*Ts: AnyType](items: ListLiteral[*Ts]) -> Self:
        """Makes a `list`."""
        let list = _new_list()
        _append_elements[0](list, items.storage)
        return list

    fn __init__[*Ts: AnyType](items: Tuple[*Ts]) -> Self:
        """Makes a `tuple`."""
        let list = _new_list()
        _append_elements[0](list, items.storage)
        return _invoke_or_stop("tuple", list)

    fn __init__[T: AnyType](items: DynamicVector[T]) -> Self:
        """Makes a `list`."""
        let list = _new_list()
        for i in range(len(items)):
            _append(list, _element_to_python(items[i]))
        return list

    fn __init__[T: AnyType](items: List[T]) -> Self:
        """Makes a `list`."""
        let list = _new_list()
        for i in range(len(items)):
            _append(list, _element_to_python(items[i]))
        return list

    @always_inline
    fn __copyinit__(existing: Self) -> Self:
        """Makes another reference to the same object."""
        _retain(existing.py_object)
        return Self {py_object: existing.py_object}

    @always_inline
    fn __del__(owned self):
        """Releases the reference."""
        _release(self.py_object)

    # Conversions to Mojo

    fn __bool__(self) -> Bool:
        """Returns the object's truth."""
        return _invoke_or_stop("bool", self) is Self(True)

    fn __index__(self) -> Int:
        """Returns an integer, which must fit in 64 bits."""
        return _int_of("to_index", self)

    fn __int__(self) -> Int:
        """Returns what Python's `int` makes of the object, which must fit in 64 bits."""
        return _int_of("to_int", self)

    fn to_uint64(self) -> UInt64:
        """Returns an integer, which must fit in 64 bits without a sign."""
        return _unsigned_of(self)

    fn to_float64(self) -> Float64:
        """Returns what Python's `float` makes of the object."""
        return _float_of(self)

    fn __str__(self) -> String:
        """Returns what Python's `str` makes of the object."""
        return _bytes_of(_converted("to_text", self))

    fn to_string(self) -> String:
        """Returns what Python's `str` makes of the object."""
        return self.__str__()

    fn __hash__(self) -> Int:
        """Returns Python's hash of the object."""
        return _invoke_or_stop("hash", self).__index__()

    # Attributes, calls and items

    fn __getattr__(self, name: StringLiteral) raises -> Self:
        """Returns `self.name`."""
        if name == "__array_interface__":
            return _invoke("array_interface", self)
        return _invoke("getattr", self, name)

    fn __setattr__(self, name: StringLiteral, value: Self) raises:
        """Assigns to `self.name`."""
        _ = _invoke("setattr", self, name, value)

    @no_inline
    fn __call__(self, *args: Self, **kwargs: Self) raises -> Self:
        """Calls the object."""
        if len(kwargs) == 0:
            return _call(self, args)
        return _call_with_keywords(self, args, kwargs)

    fn __getitem__(self, *keys: Self) raises -> Self:
        """Returns `self[key]`. Several keys make a tuple."""
        if len(keys) == 1:
            return _invoke("getitem", self, keys[0])
        return _invoke("getitem", self, _call(_helper("tuple_of"), keys))

    fn __setitem__(self, *keys_and_value: Self) raises:
        """Assigns to `self[key]`. Several keys make a tuple."""
        _ = _invoke("assign_item", self, _call(_helper("tuple_of"), keys_and_value))

    fn __len__(self) raises -> Int:
        """Returns Python's `len` of the object."""
        return _invoke("len", self).__index__()

    fn __contains__(self, item: Self) raises -> Bool:
        """Whether `item in self`."""
        return _invoke("contains", self, item).__bool__()

    fn __iter__(self) raises -> _PythonIterator:
        """Iterates over the object. One that is not iterable raises, or in edition 0.7 has no items."""

        @parameter
        if _feature["python_non_iterables_are_empty"]():
            return _PythonIterator(_invoke("iter_or_nothing", self))
        return _PythonIterator(_invoke("iter", self))

    fn __enter__(self) raises -> Self:
        """Enters the object as a context manager."""
        return _invoke("enter", self)

    fn __exit__(self) raises:
        """Leaves the context manager."""
        _ = _invoke("leave", self, Self())

    fn __exit__(self, error: Error) raises -> Bool:
        """Leaves the context manager with an error, and returns whether it swallows that."""
        return _invoke("leave", self, str(error)).__bool__()

    # Operators

    @always_inline
    fn __is__(self, other: Self) -> Bool:
        """Whether the two are the same object."""
        return self.py_object.value == other.py_object.value

    @always_inline
    fn __isnot__(self, other: Self) -> Bool:
        """Whether the two are different objects."""
        return not self is other

    fn __neg__(self) raises -> Self:
        """Returns `-self`."""
        return _invoke("neg", self)

    fn __pos__(self) raises -> Self:
        """Returns `+self`."""
        return _invoke("pos", self)

    fn __invert__(self) raises -> Self:
        """Returns `~self`."""
        return _invoke("invert", self)

    fn __abs__(self) raises -> Self:
        """Returns `abs(self)`."""
        return _invoke("abs", self)

    fn __lt__(self, rhs: Self) raises -> Self:
        """Returns `self < rhs`."""
        return _invoke("lt", self, rhs)

    fn __le__(self, rhs: Self) raises -> Self:
        """Returns `self <= rhs`."""
        return _invoke("le", self, rhs)

    fn __gt__(self, rhs: Self) raises -> Self:
        """Returns `self > rhs`."""
        return _invoke("gt", self, rhs)

    fn __ge__(self, rhs: Self) raises -> Self:
        """Returns `self >= rhs`."""
        return _invoke("ge", self, rhs)

    fn __eq__(self, rhs: Self) raises -> Self:
        """Returns `self == rhs`."""
        return _invoke("eq", self, rhs)

    fn __ne__(self, rhs: Self) raises -> Self:
        """Returns `self != rhs`."""
        return _invoke("ne", self, rhs)

    fn __add__(self, rhs: Self) raises -> Self:
        """Returns `self + rhs`."""
        return _invoke("add", self, rhs)

    fn __radd__(self, lhs: Self) raises -> Self:
        """Returns `lhs + self`."""
        return _invoke("add", lhs, self)

    fn __iadd__(inout self, rhs: Self) raises:
        """Does `self += rhs`."""
        self = _invoke("iadd", self, rhs)

    fn __sub__(self, rhs: Self) raises -> Self:
        """Returns `self - rhs`."""
        return _invoke("sub", self, rhs)

    fn __rsub__(self, lhs: Self) raises -> Self:
        """Returns `lhs - self`."""
        return _invoke("sub", lhs, self)

    fn __isub__(inout self, rhs: Self) raises:
        """Does `self -= rhs`."""
        self = _invoke("isub", self, rhs)

    fn __mul__(self, rhs: Self) raises -> Self:
        """Returns `self * rhs`."""
        return _invoke("mul", self, rhs)

    fn __rmul__(self, lhs: Self) raises -> Self:
        """Returns `lhs * self`."""
        return _invoke("mul", lhs, self)

    fn __imul__(inout self, rhs: Self) raises:
        """Does `self *= rhs`."""
        self = _invoke("imul", self, rhs)

    fn __matmul__(self, rhs: Self) raises -> Self:
        """Returns `self @ rhs`."""
        return _invoke("matmul", self, rhs)

    fn __rmatmul__(self, lhs: Self) raises -> Self:
        """Returns `lhs @ self`."""
        return _invoke("matmul", lhs, self)

    fn __imatmul__(inout self, rhs: Self) raises:
        """Does `self @= rhs`."""
        self = _invoke("imatmul", self, rhs)

    fn __truediv__(self, rhs: Self) raises -> Self:
        """Returns `self / rhs`."""
        return _invoke("truediv", self, rhs)

    fn __rtruediv__(self, lhs: Self) raises -> Self:
        """Returns `lhs / self`."""
        return _invoke("truediv", lhs, self)

    fn __itruediv__(inout self, rhs: Self) raises:
        """Does `self /= rhs`."""
        self = _invoke("itruediv", self, rhs)

    fn __floordiv__(self, rhs: Self) raises -> Self:
        """Returns `self // rhs`."""
        return _invoke("floordiv", self, rhs)

    fn __rfloordiv__(self, lhs: Self) raises -> Self:
        """Returns `lhs // self`."""
        return _invoke("floordiv", lhs, self)

    fn __ifloordiv__(inout self, rhs: Self) raises:
        """Does `self //= rhs`."""
        self = _invoke("ifloordiv", self, rhs)

    fn __mod__(self, rhs: Self) raises -> Self:
        """Returns `self % rhs`."""
        return _invoke("mod", self, rhs)

    fn __rmod__(self, lhs: Self) raises -> Self:
        """Returns `lhs % self`."""
        return _invoke("mod", lhs, self)

    fn __imod__(inout self, rhs: Self) raises:
        """Does `self %= rhs`."""
        self = _invoke("imod", self, rhs)

    fn __pow__(self, rhs: Self) raises -> Self:
        """Returns `self ** rhs`."""
        return _invoke("pow", self, rhs)

    fn __rpow__(self, lhs: Self) raises -> Self:
        """Returns `lhs ** self`."""
        return _invoke("pow", lhs, self)

    fn __ipow__(inout self, rhs: Self) raises:
        """Does `self **= rhs`."""
        self = _invoke("ipow", self, rhs)

    fn __lshift__(self, rhs: Self) raises -> Self:
        """Returns `self << rhs`."""
        return _invoke("lshift", self, rhs)

    fn __rlshift__(self, lhs: Self) raises -> Self:
        """Returns `lhs << self`."""
        return _invoke("lshift", lhs, self)

    fn __ilshift__(inout self, rhs: Self) raises:
        """Does `self <<= rhs`."""
        self = _invoke("ilshift", self, rhs)

    fn __rshift__(self, rhs: Self) raises -> Self:
        """Returns `self >> rhs`."""
        return _invoke("rshift", self, rhs)

    fn __rrshift__(self, lhs: Self) raises -> Self:
        """Returns `lhs >> self`."""
        return _invoke("rshift", lhs, self)

    fn __irshift__(inout self, rhs: Self) raises:
        """Does `self >>= rhs`."""
        self = _invoke("irshift", self, rhs)

    fn __and__(self, rhs: Self) raises -> Self:
        """Returns `self & rhs`."""
        return _invoke("and_", self, rhs)

    fn __rand__(self, lhs: Self) raises -> Self:
        """Returns `lhs & self`."""
        return _invoke("and_", lhs, self)

    fn __iand__(inout self, rhs: Self) raises:
        """Does `self &= rhs`."""
        self = _invoke("iand", self, rhs)

    fn __or__(self, rhs: Self) raises -> Self:
        """Returns `self | rhs`."""
        return _invoke("or_", self, rhs)

    fn __ror__(self, lhs: Self) raises -> Self:
        """Returns `lhs | self`."""
        return _invoke("or_", lhs, self)

    fn __ior__(inout self, rhs: Self) raises:
        """Does `self |= rhs`."""
        self = _invoke("ior", self, rhs)

    fn __xor__(self, rhs: Self) raises -> Self:
        """Returns `self ^ rhs`."""
        return _invoke("xor", self, rhs)

    fn __rxor__(self, lhs: Self) raises -> Self:
        """Returns `lhs ^ self`."""
        return _invoke("xor", lhs, self)

    fn __ixor__(inout self, rhs: Self) raises:
        """Does `self ^= rhs`."""
        self = _invoke("ixor", self, rhs)
