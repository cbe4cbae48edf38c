"""A reference to a Python object."""

import _core.python._host as host
from _core.python._convert import _bytes_of
from _core.python._host import PyObjectPtr
from _core.python.object import PythonObject as CoreObject
from std._bridge import core_bytes, core_int, from_core, from_core_int, from_core_string, to_core
from std._edition import IS_OF_2024
from std.hash import Hasher
from std.iter.protocol import _SelfIterable
from std.sys.info import size_of

from ._calls import _call_unchecked, _call_with_keywords, _checked, _converted, _helper, _invoke, _invoke_or_stop
from .conversions import ConvertibleFromPython, ConvertibleToPython, _PythonValue


@__discardable
@__handle
@__takes_literals
struct PythonObject(
    Boolable,
    ConvertibleFromPython,
    ConvertibleToPython,
    Defaultable,
    Identifiable,
    ImplicitlyCopyable,
    RegisterPassable,
    SizedRaising,
    Writable,
    _PythonValue,
):
    """A Python object. Numbers, text and collections convert to it, and `Int(py=object)` and the like convert back.

    It holds one reference, released when the value is destroyed. A Python exception is raised as an `Error`. Where
    nothing can be raised, as in a `write_to`, it stops the program.

    ```mojo
    from std.python import PythonObject

    var items: PythonObject = [3, 1, 2]
    items.sort(reverse=True)
    print(items, Int(py=items[0]) + 1)
    ```

    ```output
    [3, 2, 1] 4
    ```
    """

    var _address: PyObjectPtr

    @always_inline
    def __init__(out self, *, _from_owned: PyObjectPtr):
        self._address = _from_owned

    def __init__(out self):
        """Makes `None`."""
        self = _helper("none")

    @implicit
    def __init__(out self, none: NoneType):
        """Makes `None`."""
        self = Self()

    @implicit
    def __init__(out self, value: Bool):
        """Makes a `bool`."""
        self = _helper("true") if value else _helper("false")

    @implicit
    def __init__[dtype: DType, //](out self, value: Scalar[dtype]):
        """Makes a `bool`, an `int` or a `float`."""
        comptime if dtype == DType.bool:
            self = Self(Bool(value))
        elif dtype.is_floating_point():
            self._address = host._new_float(to_core(value.cast[DType.float64]()))
        elif size_of[Scalar[dtype]]() > 8:
            self = _invoke_or_stop("int", String(value))
        elif dtype.is_unsigned():
            self._address = host._new_unsigned(to_core(value.cast[DType.uint64]()))
        else:
            self._address = host._new_integer(core_int(Int(value)))

    @implicit
    def __init__(out self, text: StringLiteral):
        """Makes a `str`."""
        self = Self(StaticString(text))

    @implicit
    def __init__(out self, text: StringSpan):
        """Makes a `str`."""
        self._address = host._new_text(core_bytes(text.unsafe_ptr()), core_int(text.byte_length()))

    @implicit
    def __init__(out self, text: String):
        """Makes a `str`."""
        self = Self(StringSpan(text))

    @implicit
    def __init__(out self, span: Slice):
        """Makes a `slice`."""
        self = _invoke_or_stop("slice", _bound(span.start), _bound(span.end), _bound(span.step))

    @implicit
    def __init__(out self, span: ContiguousSlice):
        """Makes a `slice`."""
        self = Self(Slice(span))

    @__fallback
    @implicit
    def __init__[T: ConvertibleToPython, //](out self, var value: T) raises:
        """Converts a list, or any other value that says how."""
        self = value^.to_python_object()

    @implicit
    def __init__[T: ConvertibleToPython & Copyable, //](out self, items: Span[T, _]) raises:
        """Makes a `list` of copies."""
        self = _invoke("list_of")
        for item in items:
            _ = _invoke("append", self, item.copy().to_python_object())

    @implicit
    def __init__[T: ConvertibleToPython & Copyable, length: Int, //](out self, items: Array[T, length]) raises:
        """Makes a `list` of copies."""
        self = Self(Span(items))

    @implicit
    def __init__[*Ts: ConvertibleToPython & Copyable](out self, items: Tuple[*Ts]) raises:
        """Makes a `tuple` of copies."""
        self = _invoke("tuple_of")
        comptime for i in range(len(Ts)):
            self += _invoke("tuple_of", items[i].copy().to_python_object())

    def __init__(out self, *items: Self, __list_literal__: NoneType):
        """Makes a `list` from `[a, b]`."""
        self = _invoke_or_stop("list_of", *items)

    def __init__(out self, *items: Self, __set_literal__: NoneType) raises:
        """Makes a `set` from `{a, b}`."""
        self = _invoke("set", _invoke("tuple_of", *items))

    def __init__(out self, keys: List[Self], values: List[Self], __dict_literal__: NoneType) raises:
        """Makes a `dict` from `{key: value}`."""
        self = _invoke("dict")
        for i in range(len(keys)):
            self[keys[i]] = values[i]

    def __init__(out self, *, py: Self):
        """Makes another reference to the same object."""
        self = py

    @always_inline
    def __init__(out self, *, copy: Self):
        """Makes another reference to the same object."""
        host._retain(copy._address)
        self._address = copy._address

    @always_inline
    def __deinit__(deinit self):
        host._release(self._address)

    def _as_core(self) -> CoreObject:
        host._retain(self._address)
        return CoreObject(self._address)

    # Conversions to Mojo

    def to_python_object(var self) -> Self:
        """Returns the object itself."""
        return self^

    def _to_scalar[dtype: DType](self) raises -> Scalar[dtype]:
        comptime if dtype == DType.bool:
            return Scalar[DType.bool](self._to_bool()).cast[dtype]()
        elif dtype.is_floating_point():
            var number = to_core(Float64(0))
            if not host._read_float(self._address, number):
                _ = host._read_float(_converted("to_float", self)._address, number)
            return from_core[DType.float64, 1](number).cast[dtype]()
        else:
            var number = core_int(0)
            if not host._read_integer(self._address, number) or (dtype.is_unsigned() and from_core_int(number) < 0):
                var plain = _converted("to_unsigned_bits", self) if dtype.is_unsigned() else _converted("to_int", self)
                _ = host._read_integer(plain._address, number)
            comptime if dtype.is_unsigned():
                return from_core_int(number).cast[DType.uint64]().cast[dtype]()
            else:
                return from_core_int(number).cast[dtype]()

    def _to_bool(self) raises -> Bool:
        return _invoke("bool", self) is Self(True)

    def _to_string(self) raises -> String:
        return from_core_string(_bytes_of(_converted("to_text", self)._as_core()))

    def __bool__(self) -> Bool:
        return _invoke_or_stop("bool", self) is Self(True)

    def __int__(self) raises -> Self:
        return _invoke("int", self)

    def __float__(self) raises -> Self:
        return _invoke("float", self)

    def __str__(self) raises -> Self:
        return _invoke("str", self)

    def __hash__(self) raises -> Int:
        return Int(py=_invoke("hash", self))

    def unsafe_get_as_pointer[dtype: DType](self) raises -> Pointer[Scalar[dtype], MutUntrackedOrigin]:
        """Returns an array's address, such as `array.ctypes.data`, as a pointer to a mirror of its elements."""
        return {unsafe_from_address = Int(py=self)}

    def write_to(self, mut writer: Some[Writer]):
        """Writes what Python's `str` makes of it."""
        writer.write_string(from_core_string(self._as_core().__str__()))

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes what Python's `repr` makes of it, in `PythonObject(…)`."""
        writer.write("PythonObject(", _invoke_or_stop("repr", self), ")")

    # Attributes, calls and items

    def __getattr__(self, name: String) raises -> Self:
        if name == "__array_interface__":
            return _invoke("array_interface", self)
        return _invoke("getattr", self, name)

    def __setattr__(self, name: String, value: Self) raises:
        _ = _invoke("setattr", self, name, value)

    @no_inline
    def __call__(self, *args: Self, var **kwargs: Self) raises -> Self:
        if len(kwargs) == 0:
            return _checked(_call_unchecked(self, args))
        return _call_with_keywords(self, args, kwargs)

    def __getitem__(self, *keys: Self) raises -> Self:
        return _invoke("getitem", self, keys[0] if len(keys) == 1 else _invoke("tuple_of", *keys))

    def __setitem__(self, *keys: Self, value: Self) raises:
        _ = _invoke("assign_item", self, _invoke("tuple_of", *keys) + _invoke("tuple_of", value))

    def __len__(self) raises -> Int:
        comptime if IS_OF_2024:
            if not _invoke("hasattr", self, "__len__"):
                raise Error("object has no len()")
        return Int(py=_invoke("len", self))

    def __contains__(self, item: Self) raises -> Bool:
        # A type that can neither be asked nor searched gets the error of `iter`, whose wording outlasts Python's releases.
        if not _invoke("hasattr", self, "__contains__"):
            _ = _invoke("iter", self)
        return _invoke("contains", self, item)._to_bool()

    def __iter__(self) raises -> _PythonIterator:
        return {_invoke("iter", self), None}

    def __enter__(self) raises -> Self:
        return _invoke("enter", self)

    def __exit__(self) raises:
        _ = _invoke("leave", self, None)

    def __exit__(self, error: Error) raises -> Bool:
        return _invoke("leave", self, String(error))._to_bool()

    # Operators

    @always_inline
    def __is__(self, other: Self) -> Bool:
        return self._address.value.__eq__(other._address.value).value

    def __neg__(self) raises -> Self:
        return _invoke("neg", self)

    def __pos__(self) raises -> Self:
        return _invoke("pos", self)

    def __invert__(self) raises -> Self:
        return _invoke("invert", self)

    def __abs__(self) raises -> Self:
        return _invoke("abs", self)

    def __lt__(self, rhs: Self) raises -> Self:
        return _invoke("lt", self, rhs)

    def __le__(self, rhs: Self) raises -> Self:
        return _invoke("le", self, rhs)

    def __gt__(self, rhs: Self) raises -> Self:
        return _invoke("gt", self, rhs)

    def __ge__(self, rhs: Self) raises -> Self:
        return _invoke("ge", self, rhs)

    @__unless("of_2024")
    def __eq__(self, rhs: Self) raises -> Self:
        return _invoke("eq", self, rhs)

    @__unless("of_2024")
    def __ne__(self, rhs: Self) raises -> Self:
        return _invoke("ne", self, rhs)

    # In 2024 it could be a dictionary's key.

    @__when("of_2024")
    def __eq__(self, rhs: Self) -> Bool:
        return Bool(_invoke_or_stop("eq", self, rhs))

    @__when("of_2024")
    def __ne__(self, rhs: Self) -> Bool:
        return Bool(_invoke_or_stop("ne", self, rhs))

    @__when("of_2024")
    def __hash__[H: Hasher](self, mut hasher: H):
        var number = core_int(0)
        _ = host._read_integer(_invoke_or_stop("hash", self)._address, number)
        hasher.update(from_core_int(number))

    def __add__(self, rhs: Self) raises -> Self:
        return _invoke("add", self, rhs)

    def __radd__(self, lhs: Self) raises -> Self:
        return _invoke("add", lhs, self)

    def __iadd__(mut self, var rhs: Self) raises:
        self = _invoke("iadd", self, rhs)

    def __sub__(self, rhs: Self) raises -> Self:
        return _invoke("sub", self, rhs)

    def __rsub__(self, lhs: Self) raises -> Self:
        return _invoke("sub", lhs, self)

    def __isub__(mut self, var rhs: Self) raises:
        self = _invoke("isub", self, rhs)

    def __mul__(self, rhs: Self) raises -> Self:
        return _invoke("mul", self, rhs)

    def __rmul__(self, lhs: Self) raises -> Self:
        return _invoke("mul", lhs, self)

    def __imul__(mut self, var rhs: Self) raises:
        self = _invoke("imul", self, rhs)

    def __matmul__(self, rhs: Self) raises -> Self:
        return _invoke("matmul", self, rhs)

    def __rmatmul__(self, lhs: Self) raises -> Self:
        return _invoke("matmul", lhs, self)

    def __imatmul__(mut self, var rhs: Self) raises:
        self = _invoke("imatmul", self, rhs)

    def __truediv__(self, rhs: Self) raises -> Self:
        return _invoke("truediv", self, rhs)

    def __rtruediv__(self, lhs: Self) raises -> Self:
        return _invoke("truediv", lhs, self)

    def __itruediv__(mut self, var rhs: Self) raises:
        self = _invoke("itruediv", self, rhs)

    def __floordiv__(self, rhs: Self) raises -> Self:
        return _invoke("floordiv", self, rhs)

    def __rfloordiv__(self, lhs: Self) raises -> Self:
        return _invoke("floordiv", lhs, self)

    def __ifloordiv__(mut self, var rhs: Self) raises:
        self = _invoke("ifloordiv", self, rhs)

    def __mod__(self, rhs: Self) raises -> Self:
        return _invoke("mod", self, rhs)

    def __rmod__(self, lhs: Self) raises -> Self:
        return _invoke("mod", lhs, self)

    def __imod__(mut self, var rhs: Self) raises:
        self = _invoke("imod", self, rhs)

    def __pow__(self, rhs: Self) raises -> Self:
        return _invoke("pow", self, rhs)

    def __rpow__(self, lhs: Self) raises -> Self:
        return _invoke("pow", lhs, self)

    def __ipow__(mut self, var rhs: Self) raises:
        self = _invoke("ipow", self, rhs)

    def __lshift__(self, rhs: Self) raises -> Self:
        return _invoke("lshift", self, rhs)

    def __rlshift__(self, lhs: Self) raises -> Self:
        return _invoke("lshift", lhs, self)

    def __ilshift__(mut self, var rhs: Self) raises:
        self = _invoke("ilshift", self, rhs)

    def __rshift__(self, rhs: Self) raises -> Self:
        return _invoke("rshift", self, rhs)

    def __rrshift__(self, lhs: Self) raises -> Self:
        return _invoke("rshift", lhs, self)

    def __irshift__(mut self, var rhs: Self) raises:
        self = _invoke("irshift", self, rhs)

    def __and__(self, rhs: Self) raises -> Self:
        return _invoke("and_", self, rhs)

    def __rand__(self, lhs: Self) raises -> Self:
        return _invoke("and_", lhs, self)

    def __iand__(mut self, var rhs: Self) raises:
        self = _invoke("iand", self, rhs)

    def __or__(self, rhs: Self) raises -> Self:
        return _invoke("or_", self, rhs)

    def __ror__(self, lhs: Self) raises -> Self:
        return _invoke("or_", lhs, self)

    def __ior__(mut self, var rhs: Self) raises:
        self = _invoke("ior", self, rhs)

    def __xor__(self, rhs: Self) raises -> Self:
        return _invoke("xor", self, rhs)

    def __rxor__(self, lhs: Self) raises -> Self:
        return _invoke("xor", lhs, self)

    def __ixor__(mut self, var rhs: Self) raises:
        self = _invoke("ixor", self, rhs)


def _bound(index: Optional[Int]) -> PythonObject:
    return PythonObject(index.value()) if index else PythonObject()


@fieldwise_init
struct _PythonIterator(ImplicitlyCopyable, _SelfIterable):
    comptime Element = PythonObject

    var _iterator: PythonObject
    var _ahead: Optional[PythonObject]

    @__where_caught
    def __has_next__(mut self) raises -> Bool:
        """Takes the next item early, as `__next__` cannot raise Python's exceptions."""
        if not self._ahead:
            var exhausted = _helper("exhausted")
            var item = _invoke("next", self._iterator, exhausted)
            if item is not exhausted:
                self._ahead = item
        return Bool(self._ahead)

    def __next__(mut self) raises StopIteration -> PythonObject:
        if self._ahead:
            return self._ahead.take()
        var exhausted = _helper("exhausted")
        var item = _invoke_or_stop("next", self._iterator, exhausted)
        if item is exhausted:
            raise StopIteration()
        return item
