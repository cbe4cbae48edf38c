"""The dynamic type, which a `def` argument or result has when it is given none."""

from memory.unsafe import bitcast

from ._object_contents import _collect, _describe, _find_attribute, _method, _position, _type_error
from ._object_operators import _add_in_place, _are_equal, _division, _operate, _power, _precedes
from ._object_value import _BOOL, _FLOAT, _INT, _LIST, _NONE, _RECORD, _STRING, _ObjectValue
from ._reflection import _feature


@value
struct Attr(CollectionElement):
    """A named attribute, as in `object(Attr("x", 1), Attr("y", 2))`."""

    var key: StringLiteral
    """The name."""
    var value: object
    """The value."""


@__handle
@register_passable
struct object(Boolable, Stringable, CollectionElement):
    """`None`, a truth value, an integer, a float, a string, a list, a function, or a record of attributes.

    Copies share their list or record, which is freed with the last of them. An operation that does not apply to
    the value raises. A record can have the function attributes `__getitem__`, `__setitem__`, `__len__` and `append`,
    which are called with the record as their first argument.
    """

    var _value: _ObjectValue

    # Construction

    @always_inline
    fn __init__() -> Self:
        """Makes `None`."""
        return Self {_value: _ObjectValue(_NONE, 0)}

    @always_inline
    fn __init__(value: NoneType) -> Self:
        """Makes `None`."""
        return Self()

    @always_inline
    fn __init__(value: Bool) -> Self:
        """Makes a truth value."""
        return Self {_value: _ObjectValue(_BOOL, int(value))}

    @always_inline
    fn __init__(value: Int) -> Self:
        """Makes an integer."""
        return Self {_value: _ObjectValue(_INT, value)}

    @always_inline
    fn __init__(value: FloatLiteral) -> Self:
        """Makes a float."""
        return Self(Float64(value))

    @always_inline
    fn __init__[type: DType](value: SIMD[type, 1]) -> Self:
        """Makes a truth value, integer or float from a scalar."""

        @parameter
        if type.is_floating_point():
            return Self {_value: _ObjectValue(_FLOAT, bitcast[DType.int64, 1](value.cast[DType.float64]()).to_int())}
        elif type.is_bool():
            return Self(value.__bool__())
        else:
            return Self(value.to_int())

    fn __init__(value: StringLiteral) -> Self:
        """Makes a string."""
        return Self(String(value))

    fn __init__(value: StringRef) -> Self:
        """Makes a string."""
        return Self(String(value))

    fn __init__(owned value: String) -> Self:
        """Makes a string."""
        return Self {_value: _ObjectValue.counted(_STRING, value^)}

    fn __init__(owned items: List[object]) -> Self:
        """Makes a list."""
        return Self {_value: _ObjectValue.counted(_LIST, items^)}

    fn __init__[*Ts: AnyType](elements: ListLiteral[Ts]) -> Self:
        """Makes a list from a list literal."""
        var items = List[object](capacity=len(Ts))
        _collect[0](items, elements.storage)
        return Self(items^)

    fn __init__[*Ts: AnyType](elements: Tuple[Ts]) -> Self:
        """Makes a list from a tuple."""
        var items = List[object](capacity=len(Ts))
        _collect[0](items, elements.storage)
        return Self(items^)

    fn __init__(first: Attr, *others: Attr) -> Self:
        """Makes a record with these attributes."""
        var attributes = List[Attr](first)
        for i in range(len(others)):
            attributes.append(others[i])
        return Self {_value: _ObjectValue.counted(_RECORD, attributes^)}

    fn __init__(function: fn () raises -> object) -> Self:
        """Makes a function of no arguments."""
        return Self {_value: _ObjectValue.function(function, 0)}

    fn __init__(function: fn (object) raises -> object) -> Self:
        """Makes a function of one argument."""
        return Self {_value: _ObjectValue.function(function, 1)}

    fn __init__(function: fn (object, object) raises -> object) -> Self:
        """Makes a function of two arguments."""
        return Self {_value: _ObjectValue.function(function, 2)}

    fn __init__(function: fn (object, object, object) raises -> object) -> Self:
        """Makes a function of three arguments."""
        return Self {_value: _ObjectValue.function(function, 3)}

    fn __init__(function: fn (object, object, object, object) raises -> object) -> Self:
        """Makes a function of four arguments."""
        return Self {_value: _ObjectValue.function(function, 4)}

    @always_inline
    fn __copyinit__(existing: Self) -> Self:
        """Shares the value of `existing`."""
        existing._value.retain()
        return Self {_value: existing._value}

    @always_inline
    fn __del__(owned self):
        """Frees a string, list or record that nothing else shares."""
        self._value.release()

    # Conversion

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether the value is not `None`, zero or empty."""
        return self._value.get_as_bool() if self._value.is_whole() else self._other_to_bool()

    @no_inline
    fn _other_to_bool(self) -> Bool:
        if self._value.is_float():
            return self._value.get_as_float() != 0
        if self._value.is_str():
            return self._value.text().__bool__()
        if self._value.is_list():
            return self._value.items()[].__bool__()
        return not self._value.is_none()

    @always_inline
    fn __int__(self) raises -> Int:
        """Converts a number, dropping any fraction, or reads a string."""
        return self._value.bits if self._value.is_whole() else self._other_to_int()

    @no_inline
    fn _other_to_int(self) raises -> Int:
        if self._value.is_str():
            return atol(self._value.text())
        return self.to_float64().to_int()

    fn to_float64(self) raises -> Float64:
        """Converts a number to a float."""
        if not self._value.is_number():
            raise _type_error(self._value, "is not a number")
        return self._value.get_as_float()

    fn __str__(self) -> String:
        """Returns the value as text. A string is quoted inside a list or record, and in edition 0.7 always."""
        if self._value.is_str() and not _feature["later_formats"]():
            return self._value.text()
        var text = String()
        var enclosing = List[Pointer[NoneType]]()
        _describe(text, self._value, enclosing)
        return text^

    fn print(self):
        """Prints the value and stays on the line."""
        print_no_newline(self)

    # Operators

    @always_inline
    fn __eq__(self, rhs: object) -> object:
        """Whether the values are equal. A record or function equals only itself."""
        return _are_equal(self._value, rhs._value)

    @always_inline
    fn __ne__(self, rhs: object) -> object:
        """Whether the values differ."""
        return not _are_equal(self._value, rhs._value)

    @always_inline
    fn __lt__(self, rhs: object) raises -> object:
        """Whether this number, string or list is less than `rhs`."""
        return _precedes("<", self._value, rhs._value, or_equals=False)

    @always_inline
    fn __le__(self, rhs: object) raises -> object:
        """Whether this number, string or list is at most `rhs`."""
        return _precedes("<=", self._value, rhs._value, or_equals=True)

    @always_inline
    fn __gt__(self, rhs: object) raises -> object:
        """Whether this number, string or list is greater than `rhs`."""
        return _precedes(">", rhs._value, self._value, or_equals=False)

    @always_inline
    fn __ge__(self, rhs: object) raises -> object:
        """Whether this number, string or list is at least `rhs`."""
        return _precedes(">=", rhs._value, self._value, or_equals=True)

    fn __is__(self, rhs: object) -> Bool:
        """Whether both are the very same value."""
        let own = self._value
        let other = rhs._value
        return own.kind == other.kind and own.address == other.address and own.bits == other.bits

    fn __isnot__(self, rhs: object) -> Bool:
        """Whether the two are not the very same value."""
        return not self is rhs

    fn __neg__(self) raises -> object:
        """Negates a number."""
        return object(-self._value.bits) if self._value.is_whole() else object(-self.to_float64())

    fn __pos__(self) raises -> object:
        """Returns a number unchanged."""
        return -(-self)

    fn __invert__(self) raises -> object:
        """Flips every bit of an integer."""
        if not self._value.is_whole():
            raise _type_error(self._value, "is not an integer")
        return ~self._value.bits

    @always_inline
    fn __add__(self, rhs: object) raises -> object:
        """Adds numbers, or joins strings or lists."""
        return _operate["+"](self, rhs)

    @always_inline
    fn __sub__(self, rhs: object) raises -> object:
        """Subtracts numbers."""
        return _operate["-"](self, rhs)

    @always_inline
    fn __mul__(self, rhs: object) raises -> object:
        """Multiplies numbers, or repeats a string or list."""
        return _operate["*"](self, rhs)

    fn __truediv__(self, rhs: object) raises -> object:
        """Divides numbers, giving a float."""
        return _division["/"](self, rhs)

    @always_inline
    fn __floordiv__(self, rhs: object) raises -> object:
        """Divides numbers, rounding down."""
        return _operate["//"](self, rhs)

    @always_inline
    fn __mod__(self, rhs: object) raises -> object:
        """Returns the remainder, which has the divisor's sign."""
        return _operate["%"](self, rhs)

    fn __pow__(self, rhs: object) raises -> object:
        """Raises a number to a power."""
        return _power(self, rhs)

    @always_inline
    fn __lshift__(self, rhs: object) raises -> object:
        """Shifts an integer left."""
        return _operate["<<"](self, rhs)

    @always_inline
    fn __rshift__(self, rhs: object) raises -> object:
        """Shifts an integer right."""
        return _operate[">>"](self, rhs)

    @always_inline
    fn __and__(self, rhs: object) raises -> object:
        """Returns the bitwise and."""
        return _operate["&"](self, rhs)

    @always_inline
    fn __or__(self, rhs: object) raises -> object:
        """Returns the bitwise or."""
        return _operate["|"](self, rhs)

    @always_inline
    fn __xor__(self, rhs: object) raises -> object:
        """Returns the bitwise exclusive or."""
        return _operate["^"](self, rhs)

    @always_inline
    fn __radd__(self, lhs: object) raises -> object:
        """Returns `lhs + self`."""
        return lhs + self

    @always_inline
    fn __rsub__(self, lhs: object) raises -> object:
        """Returns `lhs - self`."""
        return lhs - self

    @always_inline
    fn __rmul__(self, lhs: object) raises -> object:
        """Returns `lhs * self`."""
        return lhs * self

    @always_inline
    fn __rtruediv__(self, lhs: object) raises -> object:
        """Returns `lhs / self`."""
        return lhs / self

    @always_inline
    fn __rfloordiv__(self, lhs: object) raises -> object:
        """Returns `lhs // self`."""
        return lhs // self

    @always_inline
    fn __rmod__(self, lhs: object) raises -> object:
        """Returns `lhs % self`."""
        return lhs % self

    @always_inline
    fn __rpow__(self, lhs: object) raises -> object:
        """Returns `lhs ** self`."""
        return lhs ** self

    @always_inline
    fn __rlshift__(self, lhs: object) raises -> object:
        """Returns `lhs << self`."""
        return lhs << self

    @always_inline
    fn __rrshift__(self, lhs: object) raises -> object:
        """Returns `lhs >> self`."""
        return lhs >> self

    @always_inline
    fn __rand__(self, lhs: object) raises -> object:
        """Returns `lhs & self`."""
        return lhs & self

    @always_inline
    fn __ror__(self, lhs: object) raises -> object:
        """Returns `lhs | self`."""
        return lhs | self

    @always_inline
    fn __rxor__(self, lhs: object) raises -> object:
        """Returns `lhs ^ self`."""
        return lhs ^ self

    @always_inline
    fn __iadd__(inout self, rhs: object) raises:
        """Adds in place. A list is extended, for all that share it."""
        if self._value.is_int() & rhs._value.is_int():
            self._value.bits += rhs._value.bits
        else:
            self = _add_in_place(self, rhs)

    # Items

    fn __len__(self) raises -> Int:
        """Returns the length of a string or list."""
        if self._value.is_list():
            return len(self._value.items()[])
        if self._value.is_str():
            return len(self._value.text())
        return int(_method(self._value, "__len__", "has no length")(self))

    @always_inline
    fn _has_item_at(self, index: object) -> Bool:
        """Whether this is a list, and the index counts from its start."""
        if self._value.is_list() & index._value.is_int():
            return (UInt64(index._value.bits) < UInt64(self._value.items()[].size)).__bool__()
        return False

    @always_inline
    fn __getitem__(self, index: object) raises -> object:
        """Returns an item of a list or a byte of a string. A negative index counts from the end."""
        if self._has_item_at(index):
            return self._value.items()[].data[index._value.bits]
        return self._get_other_item(index)

    @no_inline
    fn _get_other_item(self, index: object) raises -> object:
        if self._value.is_list():
            let items = self._value.items()
            return items[].data[_position(index._value, items[].size)]
        if self._value.is_str():
            return self._value.text()[_position(index._value, len(self))]
        return _method(self._value, "__getitem__", "cannot be indexed")(self, index)

    fn __getitem__(self, first: object, second: object, *others: object) raises -> object:
        """Indexes repeatedly: `a[i, j]` is `a[i][j]`."""
        var item = self[first][second]
        for i in range(len(others)):
            item = item[others[i]]
        return item^

    fn __getitem__(self, span: slice) raises -> object:
        """Returns a new list or string of what the slice selects."""
        if self._value.is_list():
            return self._value.items()[][span]
        if self._value.is_str():
            return String(self._value.text())[span]
        raise _type_error(self._value, "cannot be sliced")

    @always_inline
    fn __setitem__(self, index: object, value: object) raises:
        """Replaces an item of a list."""
        if self._has_item_at(index):
            __get_address_as_lvalue(self._value.items().address)[index._value.bits] = value
        else:
            self._set_other_item(index, value)

    @no_inline
    fn _set_other_item(self, index: object, value: object) raises:
        if self._value.is_list():
            let items = self._value.items()
            __get_address_as_lvalue(items.address)[_position(index._value, items[].size)] = value
        else:
            _ = _method(self._value, "__setitem__", "has no items to assign")(self, index, value)

    fn __setitem__(self, first: object, second: object, value: object) raises:
        """`a[i, j] = x` is `a[i][j] = x`."""
        self[first].__setitem__(second, value)

    fn __contains__(self, wanted: object) raises -> Bool:
        """Whether a list has an equal item, or a string contains `wanted`."""
        if self._value.is_str() and wanted._value.is_str():
            return wanted._value.text() in self._value.text()
        for item in self:
            if item == wanted:
                return True
        return False

    fn __iter__(self) raises -> _ObjectIterator:
        """Iterates over the items of a list or the bytes of a string."""
        if not (self._value.is_list() or self._value.is_str()):
            raise _type_error(self._value, "is not iterable")
        return _ObjectIterator(self, 0)

    fn append(self, value: object) raises:
        """Adds an item at the end of a list."""
        if self._value.is_list():
            __get_address_as_lvalue(self._value.items().address).append(value)
        else:
            _ = self.__getattr__("append")(self, value)

    fn pop(self, index: object = -1) raises -> object:
        """Removes and returns an item of a list, by default the last."""
        if not self._value.is_list():
            return self.__getattr__("pop")(self)
        return __get_address_as_lvalue(self._value.items().address).pop(_position(index._value, len(self)))

    # Attributes and calls

    fn __getattr__(self, name: StringLiteral) raises -> object:
        """Returns an attribute of a record."""
        let attribute = _find_attribute(self._value, name)
        if not attribute:
            raise _type_error(self._value, "does not have attribute '" + String(name) + "'")
        return attribute[].value

    fn __setattr__(self, name: StringLiteral, value: object) raises:
        """Replaces or adds an attribute of a record."""
        if not self._value.is_obj():
            raise _type_error(self._value, "cannot have attributes")
        let attribute = _find_attribute(self._value, name)
        if attribute:
            __get_address_as_lvalue(attribute.address).value = value
        else:
            __get_address_as_lvalue(self._value.attributes().address).append(Attr(name, value))

    fn __call__(self) raises -> object:
        """Calls a function of no arguments."""
        return self._callable[fn () raises -> object](0)()

    fn __call__(self, a: object) raises -> object:
        """Calls a function of one argument."""
        return self._callable[fn (object) raises -> object](1)(a)

    fn __call__(self, a: object, b: object) raises -> object:
        """Calls a function of two arguments."""
        return self._callable[fn (object, object) raises -> object](2)(a, b)

    fn __call__(self, a: object, b: object, c: object) raises -> object:
        """Calls a function of three arguments."""
        return self._callable[fn (object, object, object) raises -> object](3)(a, b, c)

    fn __call__(self, a: object, b: object, c: object, d: object) raises -> object:
        """Calls a function of four arguments."""
        return self._callable[fn (object, object, object, object) raises -> object](4)(a, b, c, d)

    fn _callable[F: AnyType](self, count: Int) raises -> F:
        if not self._value.is_func():
            raise _type_error(self._value, "is not callable")
        if self._value.bits != count:
            raise Error("The function takes " + String(self._value.bits) + " argument(s), not " + String(count))
        return self._value.get_as_function[F]()


@value
struct _ObjectIterator:
    """Reads the length at each step, so a list may change while it is iterated."""

    var sequence: object
    var index: Int

    fn __len__(self) -> Int:
        let value = self.sequence._value
        return (len(value.items()[]) if value.is_list() else len(value.text())) - self.index

    fn __next__(inout self) -> object:
        let value = self.sequence._value
        self.index += 1
        if value.is_list():
            return value.items()[][self.index - 1]
        return value.text()[self.index - 1]
