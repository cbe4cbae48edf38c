"""The types of `(a, b)` and `[a, b]`: fixed sequences whose elements may differ in type."""

from collections._elements import _are_equal

from ._literal_elements import _element_as, _LiteralIterator
from ._reflection import _same_type


@register_passable("trivial")
struct Tuple[*Ts: AnyType](Sized, CollectionElement):
    """The type of `(a, b)`. Read an element with `t[0]`, `t.get[0, T]()` or by unpacking."""

    var storage: *Ts
    """The elements."""

    @always_inline
    fn __init__(inout self, owned *items: *Ts):
        """Makes a tuple of the items."""
        self.storage = items^

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return len(Ts)

    @always_inline
    fn get[i: Int, T: AnyType](self) -> T:
        """Returns element `i`, which must be a `T` or a literal that converts to one."""
        constrained[0 <= i < len(Ts), "the tuple has no element at this index"]()
        return _element_as[T](self.storage[i])

    fn __eq__(self, other: Self) -> Bool:
        """Whether each element equals the one in its place."""
        return self._equals_from[0](other)

    fn __ne__(self, other: Self) -> Bool:
        """Whether any element differs."""
        return not self == other

    fn __hash__(self) -> Int:
        """Returns a hash of all the elements, so a tuple can be a key."""
        return self._hash_from[0]()

    fn __str__(self) -> String:
        """Returns text such as `(1, 2.5)`."""
        var text = String("(")
        _append_elements[0](text, self.storage)
        text += ",)" if len(Ts) == 1 else ")"
        return text^

    fn _to_object(self) -> object:
        return object(self)

    fn _to_python(self) -> PythonObject:
        return PythonObject(self)

    @always_inline
    fn _equals_from[i: Int](self, other: Self) -> Bool:
        @parameter
        if i == len(Ts):
            return True
        else:
            return _are_equal(self.storage[i], other.storage[i]) and self._equals_from[i + 1](other)

    @always_inline
    fn _hash_from[i: Int](self) -> Int:
        @parameter
        if i == len(Ts):
            return 0
        else:
            __require_conformance(Ts[i], Hashable)
            return hash(self.storage[i]) + 31 * self._hash_from[i + 1]()


@register_passable("trivial")
struct ListLiteral[*Ts: AnyType](Sized, CollectionElement):
    """The type of `[a, b]`. Its length is fixed: for a list that grows, use `DynamicVector` or `List`."""

    var storage: *Ts
    """The elements."""

    @always_inline
    fn __init__(inout self, owned *items: *Ts):
        """Makes a list of the items."""
        self.storage = items^

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return len(Ts)

    @always_inline
    fn get[i: Int, T: AnyType](self) -> T:
        """Returns element `i`, which must be a `T` or a literal that converts to one."""
        constrained[0 <= i < len(Ts), "the list has no element at this index"]()
        return _element_as[T](self.storage[i])

    fn __iter__(self) -> _LiteralIterator[len(Ts), Ts[0]]:
        """Iterates over the elements, which must all convert to the type of the first."""
        return _LiteralIterator[len(Ts), Ts[0]](self.storage)

    fn __contains__(self, value: Ts[0]) -> Bool:
        """Whether an element equals `value`."""
        for element in self:
            if _are_equal(element, value):
                return True
        return False

    fn __str__(self) -> String:
        """Returns text such as `[1, 2.5]`."""
        var text = String("[")
        _append_elements[0](text, self.storage)
        text += "]"
        return text^

    fn _to_object(self) -> object:
        return object(self)

    fn _to_python(self) -> PythonObject:
        return PythonObject(self)


fn _append_elements[i: Int, *Ts: AnyType](inout text: String, elements: *Ts):
    @parameter
    if i < len(Ts):

        @parameter
        if i > 0:
            text += ", "
        _append_element(text, elements[i])
        _append_elements[i + 1](text, elements)


fn _append_element[T: AnyType](inout text: String, element: T):
    """Appends an element as a collection shows it: text goes in quotes."""

    @parameter
    if _same_type[T, NoneType]():
        text += "None"
    elif _same_type[T, String]() or _same_type[T, StringLiteral]() or _same_type[T, StringRef]():
        __require_conformance(T, Stringable)
        text += "'"
        text._append(element)
        text += "'"
    else:
        __require_conformance(T, Stringable)
        text._append(element)
