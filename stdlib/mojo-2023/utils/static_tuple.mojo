"""An array whose length is part of its type."""

from builtin._reflection import _is_trivial, _zero
from builtin.debug_assert import _check_index
from collections._elements import _elements_text, _ValueIterator


@register_passable("trivial")
@__either_order
struct StaticTuple[size: Int, _element_type: AnyType](Sized, CollectionElement):
    """`size` values of one type, stored in place."""

    alias element_type = _element_type
    """The type of the elements."""

    var array: __mlir_type[`!pop.array<`, size, `, `, _element_type, `>`]
    """The underlying primitive."""

    @always_inline
    fn __init__(inout self):
        """Makes a tuple whose bytes are all zero."""
        constrained[_is_trivial[_element_type](), "a StaticTuple of this type needs its elements"]()
        self = _zero[Self]()

    @always_inline
    fn __init__(inout self, *elements: _element_type):
        """Makes a tuple from its elements, or from one value for all of them."""
        self = Self(elements)

    @always_inline
    fn __init__(inout self, elements: VariadicList[_element_type]):
        """Makes a tuple from its elements, or from one value for all of them."""
        let is_repeated = len(elements) == 1
        debug_assert(is_repeated or len(elements) <= size, "there are more values than the tuple has elements")
        self = _zero[Self]()
        for i in range(size):
            if is_repeated or i < len(elements):
                self._data().store(i, elements[0 if is_repeated else i])

    @always_inline
    fn _data(self) -> Pointer[_element_type]:
        let first = __mlir_op.`pop.pointer.bitcast`[_type = Pointer[_element_type]._Raw](
            __get_lvalue_as_address(self.array)
        )
        return Pointer[_element_type](first)

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return size

    @always_inline
    fn __refitem__[I: Intable](self, index: I) -> Pointer[_element_type]:
        """`t[i]` is one of the elements."""
        _check_index(index.__int__(), size)
        return self._data().offset(index)

    @always_inline
    fn __getitem__[index: Int](self) -> _element_type:
        """Returns the element at an index that is checked at compile time."""
        constrained[0 <= index < size, "the tuple has no element at this index"]()
        return self._data().load(index)

    @always_inline
    fn __getitem__[I: Intable](self, index: I) -> _element_type:
        """Returns a copy of an element."""
        return self.__refitem__(index).load()

    @always_inline
    fn __setitem__[I: Intable](inout self, index: I, owned value: _element_type):
        """Replaces an element."""
        __get_address_as_lvalue(self.__refitem__(index).address) = value^

    @always_inline
    fn __setitem__[index: Int](inout self, owned value: _element_type):
        """Replaces the element at an index that is checked at compile time."""
        constrained[0 <= index < size, "the tuple has no element at this index"]()
        self[index] = value^

    fn __str__(self) -> String:
        """Returns text such as `[1, 2, 3]`."""
        return _elements_text(self._data(), size)

    @always_inline
    fn __iter__(self) -> _ValueIterator[_element_type]:
        """Iterates over copies of the elements."""
        return _ValueIterator[_element_type](self._data(), size)
