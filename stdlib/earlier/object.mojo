"""The dynamic type of 2024. It holds the one of 2023, which stores the values and knows the operators."""

from _core.builtin._object_contents import _method
from _core.builtin._object_value import _ObjectValue
from _core.builtin.error import Error as CoreError
from _core.builtin.object import Attr as CoreAttr
from _core.builtin.object import _ObjectIterator as CoreIterator
from _core.builtin.object import object as CoreObject
from _core.collections.list import List as CoreList
from std._bridge import core_bool, core_int, core_literal, core_string
from std._bridge import from_core, from_core_int, from_core_text, to_core
from std.builtin.simd import _Number
from std.iter.protocol import _SelfIterable

comptime _Takes0 = def() thin raises -> object
comptime _Takes1 = def(object) thin raises -> object
comptime _Takes2 = def(object, object) thin raises -> object
comptime _Takes3 = def(object, object, object) thin raises -> object
comptime _Takes4 = def(object, object, object, object) thin raises -> object


@fieldwise_init
struct Attr(ImplicitlyCopyable):
    """A named attribute, as in `object(Attr("x", 1), Attr("y", 2))`."""

    var key: StringLiteral
    """The name."""
    var value: object
    """The value."""


@__discardable
struct object(Boolable, Defaultable, FloatableRaising, ImplicitlyCopyable, IntableRaising, SizedRaising, Writable):
    """`None`, a truth value, an integer, a float, a string, a list, a function, or a record of attributes.

    A `def` takes one for each argument that has no type. Copies share their list or record, and an operation that does
    not apply to the value raises. A record can have the function attributes `__getitem__`, `__setitem__`, `__len__` and
    `append`, which are called with the record as their first argument.
    """

    var _core: CoreObject

    # Construction

    @always_inline
    def __init__(out self, *, var _core: CoreObject):
        self._core = _core^

    @always_inline
    def __init__(out self):
        """Makes `None`."""
        self._core = CoreObject()

    @implicit
    @always_inline
    def __init__(out self, value: NoneType):
        """Makes `None`."""
        self._core = CoreObject()

    @implicit
    @always_inline
    def __init__(out self, value: Bool):
        """Makes a truth value."""
        self._core = CoreObject(core_bool(value))

    @implicit
    @always_inline
    def __init__[dtype: DType, //](out self, value: Scalar[dtype]):
        """Makes a truth value, an integer or a float."""
        self._core = CoreObject(to_core(value))

    @implicit
    def __init__(out self, value: StringLiteral):
        """Makes a string."""
        self._core = CoreObject(core_string(value))

    @implicit
    def __init__(out self, value: String):
        """Makes a string."""
        self._core = CoreObject(core_string(value))

    @implicit
    def __init__(out self, value: StringSpan):
        """Makes a string."""
        self._core = CoreObject(core_string(value))

    def __init__(out self, *items: Self, __list_literal__: NoneType):
        """Makes a list from `[a, b]`."""
        var list = CoreList[CoreObject]()
        for item in items:
            list.append(item._core)
        self._core = CoreObject(list^)

    def __init__(out self, items: List[Self]):
        """Makes a list."""
        self = _to_object(items)

    @__fallback
    @implicit
    def __init__[T: Copyable, //](out self, items: List[T]):
        """Makes a list of numbers, truth values, strings, objects or further lists."""
        self = _to_object(items)

    def __init__(out self, first: Attr, *others: Attr):
        """Makes a record with these attributes."""
        self._core = CoreObject(CoreAttr(core_literal(first.key), first.value._core))
        ref attributes = __get_address_as_lvalue(self._core._value.attributes().address)
        for attribute in others:
            attributes.append(CoreAttr(core_literal(attribute.key), attribute.value._core))

    @implicit
    def __init__(out self, function: _Takes0):
        """Makes a function of no arguments."""
        self._core = __from_fields[CoreObject](_ObjectValue.function(function, core_int(0)))

    @implicit
    def __init__(out self, function: _Takes1):
        """Makes a function of one argument."""
        self._core = __from_fields[CoreObject](_ObjectValue.function(function, core_int(1)))

    @implicit
    def __init__(out self, function: _Takes2):
        """Makes a function of two arguments."""
        self._core = __from_fields[CoreObject](_ObjectValue.function(function, core_int(2)))

    @implicit
    def __init__(out self, function: _Takes3):
        """Makes a function of three arguments."""
        self._core = __from_fields[CoreObject](_ObjectValue.function(function, core_int(3)))

    @implicit
    def __init__(out self, function: _Takes4):
        """Makes a function of four arguments."""
        self._core = __from_fields[CoreObject](_ObjectValue.function(function, core_int(4)))

    # Conversion

    def __bool__(self) -> Bool:
        return self._core.__bool__().value

    def __int__(self) raises -> Int:
        try:
            return from_core_int(self._core.__int__())
        except error:
            raise _from_core_error(error)

    def __float__(self) raises -> Float64:
        try:
            return from_core[DType.float64, 1](self._core.to_float64())
        except error:
            raise _from_core_error(error)

    def write_to(self, mut writer: Some[Writer]):
        """Writes the value, with a string in quotes."""
        var enclosing = List[Int]()
        self._describe(writer, enclosing)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the value, with a string in quotes."""
        self.write_to(writer)

    def print(self):
        """Prints the value and stays on the line."""
        print(self, end="")

    def _describe(self, mut writer: Some[Writer], mut enclosing: List[Int]):
        """A list or record that contains itself shows as `...` the second time."""
        var value = self._core._value
        var address = from_core_int(value.address.__int__())
        if value.is_none():
            writer.write("None")
        elif value.is_bool():
            writer.write(Bool(self))
        elif value.is_int():
            writer.write(from_core_int(value.bits))
        elif value.is_float():
            writer.write(from_core[DType.float64, 1](value.get_as_float()))
        elif value.is_func():
            writer.write("Function at address ", hex(address))
        elif value.is_str():
            writer.write("'", from_core_text(value.text()), "'")
        elif address in enclosing:
            writer.write("[...]" if value.is_list() else "{...}")
        else:
            enclosing.append(address)
            if value.is_list():
                writer.write("[")
                for i in range(from_core_int(value.items()[].size)):
                    writer.write(", " if i > 0 else "")
                    Self(_core=value.items()[][core_int(i)])._describe(writer, enclosing)
                writer.write("]")
            else:
                writer.write("{")
                for i in range(from_core_int(value.attributes()[].size)):
                    var attribute = value.attributes()[][core_int(i)]
                    writer.write(", '" if i > 0 else "'", from_core_text(attribute.key), "' = ")
                    Self(_core=attribute.value)._describe(writer, enclosing)
                writer.write("}")
            _ = enclosing.pop()

    # Operators

    def __is__(self, rhs: Self) -> Bool:
        return self._core.__is__(rhs._core).value

    def __isnot__(self, rhs: Self) -> Bool:
        return not self is rhs

    def __eq__(self, rhs: Self) -> Self:
        return Self(_core=self._core == rhs._core)

    def __ne__(self, rhs: Self) -> Self:
        return Self(_core=self._core != rhs._core)

    def __neg__(self) raises -> Self:
        return _apply[CoreObject.__neg__](self)

    def __pos__(self) raises -> Self:
        return _apply[CoreObject.__pos__](self)

    def __invert__(self) raises -> Self:
        return _apply[CoreObject.__invert__](self)

    def __lt__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__lt__](self, rhs)

    def __le__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__le__](self, rhs)

    def __gt__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__gt__](self, rhs)

    def __ge__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__ge__](self, rhs)

    def __add__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__add__](self, rhs)

    def __sub__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__sub__](self, rhs)

    def __mul__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__mul__](self, rhs)

    def __floordiv__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__floordiv__](self, rhs)

    def __mod__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__mod__](self, rhs)

    def __pow__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__pow__](self, rhs)

    def __lshift__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__lshift__](self, rhs)

    def __rshift__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__rshift__](self, rhs)

    def __and__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__and__](self, rhs)

    def __or__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__or__](self, rhs)

    def __xor__(self, rhs: Self) raises -> Self:
        return _apply[CoreObject.__xor__](self, rhs)

    def __truediv__(self, rhs: Self) raises -> Self:
        """The quotient of two integers is an integer, cut towards zero."""
        if not (self._core._value.is_whole() and rhs._core._value.is_whole()):
            return _apply[CoreObject.__truediv__](self, rhs)
        var floor = self // rhs
        return floor + 1 if floor < 0 and self % rhs else floor

    def __radd__(self, lhs: Self) raises -> Self:
        return lhs + self

    def __rsub__(self, lhs: Self) raises -> Self:
        return lhs - self

    def __rmul__(self, lhs: Self) raises -> Self:
        return lhs * self

    def __rfloordiv__(self, lhs: Self) raises -> Self:
        return lhs // self

    def __rmod__(self, lhs: Self) raises -> Self:
        return lhs % self

    def __rpow__(self, lhs: Self) raises -> Self:
        return lhs ** self

    def __rlshift__(self, lhs: Self) raises -> Self:
        return lhs << self

    def __rrshift__(self, lhs: Self) raises -> Self:
        return lhs >> self

    def __rand__(self, lhs: Self) raises -> Self:
        return lhs & self

    def __ror__(self, lhs: Self) raises -> Self:
        return lhs | self

    def __rxor__(self, lhs: Self) raises -> Self:
        return lhs ^ self

    def __rtruediv__(self, lhs: Self) raises -> Self:
        return lhs / self

    def __iadd__(mut self, rhs: Self) raises:
        try:
            self._core += rhs._core
        except error:
            raise _from_core_error(error)

    # Items. A record's functions are called from here, since they raise today's `Error`.

    def __len__(self) raises -> Int:
        if self._is_record():
            return Int(self._function("__len__", "has no length")(self))
        try:
            return from_core_int(self._core.__len__())
        except error:
            raise _from_core_error(error)

    def __getitem__(self, index: Self) raises -> Self:
        if self._is_record():
            return self._function("__getitem__", "cannot be indexed")(self, index)
        try:
            return Self(_core=self._core[index._core])
        except error:
            raise _from_core_error(error)

    def __getitem__(self, first: Self, second: Self, *others: Self) raises -> Self:
        var item = self[first][second]
        for index in others:
            item = item[index]
        return item

    def __setitem__(self, index: Self, value: Self) raises:
        if self._is_record():
            self._function("__setitem__", "has no items to assign")(self, index, value)
            return
        try:
            self._core.__setitem__(index._core, value._core)
        except error:
            raise _from_core_error(error)

    def __setitem__(self, first: Self, second: Self, value: Self) raises:
        self[first].__setitem__(second, value)

    def __contains__(self, wanted: Self) raises -> Bool:
        try:
            return self._core.__contains__(wanted._core).value
        except error:
            raise _from_core_error(error)

    def __iter__(self) raises -> _ObjectIterator:
        try:
            return {self._core.__iter__()}
        except error:
            raise _from_core_error(error)

    def append(self, value: Self) raises:
        """Adds an item at the end of a list."""
        if self._is_record():
            self.__getattr__("append")(self, value)
            return
        try:
            self._core.append(value._core)
        except error:
            raise _from_core_error(error)

    # Attributes and calls

    def __getattr__(self, name: StringLiteral) raises -> Self:
        try:
            return Self(_core=self._core.__getattr__(core_literal(name)))
        except error:
            raise _from_core_error(error)

    def __setattr__(self, name: StringLiteral, value: Self) raises:
        try:
            self._core.__setattr__(core_literal(name), value._core)
        except error:
            raise _from_core_error(error)

    def __call__(self) raises -> Self:
        return self._callable[_Takes0](0)()

    def __call__(self, a: Self) raises -> Self:
        return self._callable[_Takes1](1)(a)

    def __call__(self, a: Self, b: Self) raises -> Self:
        return self._callable[_Takes2](2)(a, b)

    def __call__(self, a: Self, b: Self, c: Self) raises -> Self:
        return self._callable[_Takes3](3)(a, b, c)

    def __call__(self, a: Self, b: Self, c: Self, d: Self) raises -> Self:
        return self._callable[_Takes4](4)(a, b, c, d)

    @always_inline
    def _is_record(self) -> Bool:
        return self._core._value.is_obj().value

    def _function(self, name: StringLiteral, complaint: StringLiteral) raises -> Self:
        try:
            return Self(_core=_method(self._core._value, core_literal(name), core_literal(complaint)))
        except error:
            raise _from_core_error(error)

    def _callable[F: TrivialRegisterPassable](self, count: Int) raises -> F:
        try:
            return self._core._callable[F](core_int(count))
        except error:
            raise _from_core_error(error)


@fieldwise_init
struct _ObjectIterator(ImplicitlyCopyable, _SelfIterable):
    comptime Element = object

    var _core: CoreIterator

    def __next__(mut self) raises StopIteration -> object:
        if from_core_int(self._core.__len__()) <= 0:
            raise StopIteration()
        return object(_core=self._core.__next__())


@no_inline
def _from_core_error(error: CoreError) -> Error:
    return Error(from_core_text(error.value))


@always_inline
def _apply[operator: def(CoreObject) thin raises CoreError -> CoreObject](operand: object) raises -> object:
    try:
        return object(_core=operator(operand._core))
    except error:
        raise _from_core_error(error)


@always_inline
def _apply[
    operator: def(CoreObject, CoreObject) thin raises CoreError -> CoreObject
](lhs: object, rhs: object) raises -> object:
    try:
        return object(_core=operator(lhs._core, rhs._core))
    except error:
        raise _from_core_error(error)


def _to_object[T: AnyType](item: T) -> object:
    comptime if T == object:
        return rebind[object](item)
    elif T == Bool:
        return rebind[Bool](item)
    elif conforms_to(T, _Number):
        return rebind[Scalar[T._dtype]](item)
    elif T == String or T == StringLiteral or T == StaticString:
        comptime assert conforms_to(T, Writable)
        return String(item)
    else:
        comptime assert conforms_to(T, Iterable), "an 'object' cannot hold a value of this type"
        var list = CoreList[CoreObject]()
        for part in item:
            list.append(_to_object(part)._core)
        return object(_core=CoreObject(list^))
