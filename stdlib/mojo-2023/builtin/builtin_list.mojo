"""What variadic arguments are inside a function. Each refers to an array on the caller's stack."""

from ._reflection import _is_trivial
from .debug_assert import _check_index


@__view
@register_passable("trivial")
struct VariadicList[type: AnyType](Sized):
    """The values passed for `*args: type`."""

    var _items: Pointer[type]
    """The values if `type` is trivial, and otherwise pointers to them."""
    var _count: Int

    @always_inline
    fn __init__(*values: type) -> Self:
        """Makes a list that is valid until the calling function returns."""
        return values

    @always_inline
    fn __init__(values: VariadicList[type]) -> Self:
        """Returns the list itself."""
        return values

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of values."""
        return self._count

    @always_inline
    fn __refitem__(self, index: Int) -> Pointer[type]:
        """`args[i]` is one of the values."""
        _check_index(index, self._count)

        @parameter
        if _is_trivial[type]():
            return self._items.offset(index)
        else:
            return self._items.bitcast[Pointer[type]]().load(index)

    @always_inline
    fn __iter__(self) -> _VariadicIterator[type]:
        """Iterates over copies of the values."""
        return _VariadicIterator[type] {list: self, index: 0}


@register_passable("trivial")
struct _VariadicIterator[T: AnyType]:
    var list: VariadicList[T]
    var index: Int

    @always_inline
    fn __len__(self) -> Int:
        return len(self.list) - self.index

    @always_inline
    fn __next__(inout self) -> T:
        self.index += 1
        return self.list[self.index - 1]


@__view
@register_passable("trivial")
struct VariadicListMem[type: AnyType](Sized):
    """The variables passed for `inout *args: type`."""

    var _items: Pointer[Pointer[type]]
    var _count: Int

    @always_inline
    fn __init__(values: VariadicList[type]) -> Self:
        """Takes the arguments for `*args: type`, where `type` lives in memory."""
        constrained[not _is_trivial[type](), "arguments of a trivial type come as a VariadicList"]()
        return Self {_items: values._items.bitcast[Pointer[type]](), _count: values._count}

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of variables."""
        return self._count

    @always_inline
    fn __refitem__(self, index: Int) -> Pointer[type]:
        """`args[i]` is one of the variables."""
        _check_index(index, self._count)
        return self._items.load(index)

    @always_inline
    fn __getitem__(self, index: Int) -> type:
        """Returns a copy of one of the variables."""
        return self.__refitem__(index).load()

    @always_inline
    fn __setitem__(self, index: Int, owned value: type):
        """Assigns to one of the variables."""
        __get_address_as_lvalue(self.__refitem__(index).address) = value^

    @always_inline
    fn __iter__(self) -> _VariableIterator[type]:
        """Iterates over references to the variables: `arg[]` is the variable."""
        return _VariableIterator[type] {list: self, index: 0}


@register_passable("trivial")
struct _VariableIterator[T: AnyType]:
    var list: VariadicListMem[T]
    var index: Int

    @always_inline
    fn __len__(self) -> Int:
        return len(self.list) - self.index

    @always_inline
    fn __next__(inout self) -> Reference[T]:
        self.index += 1
        return Reference[T]._at(self.list.__refitem__(self.index - 1))


@register_passable("trivial")
struct KeywordArguments[T: AnyType](Sized):
    """The names and values passed for `**kwargs: T`."""

    var _names: VariadicList[StringLiteral]
    var _values: VariadicList[T]

    @always_inline
    fn __init__(names: VariadicList[StringLiteral], values: VariadicList[T]) -> Self:
        """Pairs each name with the value at the same position."""
        return Self {_names: names, _values: values}

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of arguments."""
        return len(self._names)

    fn __contains__(self, name: String) -> Bool:
        """Whether an argument has this name."""
        return self._position(name) >= 0

    fn __getitem__(self, name: String) raises -> T:
        """Returns the argument with this name, or raises `KeyError`."""
        let position = self._position(name)
        if position < 0:
            raise Error("KeyError")
        return self._values[position]

    fn get(self, name: String, default: T) -> T:
        """Returns the argument with this name, or `default`."""
        let position = self._position(name)
        if position < 0:
            return default
        return self._values[position]

    @always_inline
    fn keys(self) -> VariadicList[StringLiteral]:
        """Returns the names, in the order of the call."""
        return self._names

    @always_inline
    fn values(self) -> VariadicList[T]:
        """Returns the values, in the order of the call."""
        return self._values

    @always_inline
    fn __iter__(self) -> _VariadicIterator[StringLiteral]:
        """Iterates over the names."""
        return self._names.__iter__()

    fn _position(self, name: String) -> Int:
        for i in range(len(self._names)):
            if name == self._names[i]:
                return i
        return -1
