"""The set."""

from builtin.tuple import _append_element

from ._hash_table import _HashTable, _KeyIterator


struct Set[T: KeyElement](Sized, KeyElement):
    """Distinct values, in the order in which they were added. Iteration gives references: `item[]` is the value."""

    var _table: _HashTable[T, NoneType]

    fn __init__(inout self):
        """Makes an empty set, without allocating."""
        self._table = _HashTable[T, NoneType]()

    @explicit
    fn __init__(inout self, *elements: T):
        """Makes a set of the elements."""
        self = Self()
        for i in range(len(elements)):
            self.add(elements[i])

    @explicit
    fn __init__(inout self, elements: List[T]):
        """Makes a set of a list's elements."""
        self = Self()
        for element in elements:
            self.add(element[])

    @explicit
    fn __init__(inout self, elements: DynamicVector[T]):
        """Makes a set of a vector's elements."""
        self = Self(List[T](elements))

    fn __copyinit__(inout self, existing: Self):
        """Copies the elements."""
        self._table = existing._table

    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the elements."""
        self._table = existing._table^

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return self._table.size

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether there are any elements."""
        return self._table.size > 0

    fn __contains__(self, element: T) -> Bool:
        """Whether the element is present."""
        return self._table.find(element).__bool__()

    @always_inline
    fn __iter__(self) -> _KeyIterator[T, NoneType]:
        """Iterates over references to the elements."""
        return _KeyIterator[T, NoneType](self._table.iterate())

    fn __hash__(self) -> Int:
        """Returns a hash that does not depend on the order of the elements."""
        var total = 0
        for entry in self._table.iterate():
            total += entry[].hash
        return total

    fn __str__(self) -> String:
        """Returns text such as `{1, 2, 3}`."""
        var text = String("{")
        for element in self:
            if len(text) > 1:
                text += ", "
            _append_element(text, element[])
        text += "}"
        return text^

    fn __eq__(self, other: Self) -> Bool:
        """Whether the sets have the same elements."""
        return len(self) == len(other) and self <= other

    fn __ne__(self, other: Self) -> Bool:
        """Whether the sets differ."""
        return not self == other

    fn __le__(self, other: Self) -> Bool:
        """Whether `other` has every element of this set."""
        for element in self:
            if element[] not in other:
                return False
        return True

    fn __lt__(self, other: Self) -> Bool:
        """Whether `other` has every element of this set, and more."""
        return len(self) < len(other) and self <= other

    fn __ge__(self, other: Self) -> Bool:
        """Whether this set has every element of `other`."""
        return other <= self

    fn __gt__(self, other: Self) -> Bool:
        """Whether this set has every element of `other`, and more."""
        return other < self

    fn __or__(self, other: Self) -> Self:
        """Returns the elements that are in either set."""
        var result = self
        result.update(other)
        return result^

    fn __and__(self, other: Self) -> Self:
        """Returns the elements that are in both sets."""
        return self._filtered(other, True)

    fn __sub__(self, other: Self) -> Self:
        """Returns the elements that are not in `other`."""
        return self._filtered(other, False)

    fn __xor__(self, other: Self) -> Self:
        """Returns the elements that are in exactly one of the sets."""
        return (self - other) | (other - self)

    fn union(self, other: Self) -> Self:
        """Returns the elements that are in either set."""
        return self | other

    fn intersection(self, other: Self) -> Self:
        """Returns the elements that are in both sets."""
        return self & other

    fn difference(self, other: Self) -> Self:
        """Returns the elements that are not in `other`."""
        return self - other

    fn issubset(self, other: Self) -> Bool:
        """Whether `other` has every element of this set."""
        return self <= other

    fn issuperset(self, other: Self) -> Bool:
        """Whether this set has every element of `other`."""
        return self >= other

    @always_inline
    fn add(inout self, element: T):
        """Adds an element, unless it is present."""
        self._table.put(element, None)

    fn update(inout self, other: Self):
        """Adds every element of `other`."""
        for element in other:
            self.add(element[])

    fn discard(inout self, element: T):
        """Removes an element, if it is present."""
        let entry = self._table.find(element)
        if entry:
            _ = self._table.remove(entry)

    fn remove(inout self, element: T) raises:
        """Removes an element, or raises `KeyError`."""
        if element not in self:
            raise Error("KeyError")
        self.discard(element)

    fn pop(inout self) raises -> T:
        """Removes and returns the newest element, or raises if there is none."""
        if not self:
            raise Error("Pop on empty set")
        return self._table.remove(self._table.last()).key

    fn clear(inout self):
        """Removes every element."""
        self._table = _HashTable[T, NoneType]()

    fn _filtered(self, other: Self, is_in_other: Bool) -> Self:
        var result = Self()
        for element in self:
            if (element[] in other) == is_in_other:
                result.add(element[])
        return result^
