"""Distinct values."""

from std.hash.hash import Hasher, default_hasher

from ._dict_table import DictEntry, _Keys, _TakenKeys
from ._sequences import _write_items


struct Set[T: KeyElement, H: Hasher = default_hasher](
    Boolable,
    Copyable where conforms_to(T, Copyable),
    Writable where conforms_to(T, Copyable) and conforms_to(T, Writable),
    Defaultable,
    Comparable where conforms_to(T, Copyable),
    Hashable where conforms_to(T, Copyable),
    Iterable,
    IterableOwned,
    Sized,
):
    """Distinct values, in the order in which they were added. `<=` and `<` ask for subsets.

    ```mojo
    var odd = {1, 3, 5}
    var prime = {2, 3, 5}
    print(odd & prime, odd | prime)
    ```

    ```output
    {3, 5} {1, 3, 5, 2}
    ```
    """

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[Self.T, NoneType, origin]
    """Its iterator."""
    comptime IteratorOwnedType = _TakenKeys[Self.T, NoneType]
    """The iterator that consumes it."""

    var _dict: Dict[Self.T, NoneType, Self.H]

    def __init__(out self):
        """Makes an empty set."""
        self._dict = {}

    def __init__(out self, var *values: Self.T, __set_literal__: NoneType = None, __list_literal__: NoneType = None):
        """Takes the values."""
        self = Self()
        values^.consume_elements(lambda (position: Int, var value: Self.T) {mut self}: self.add(value^))

    def __init__(out self, elements: List[Self.T]) where conforms_to(Self.T, Copyable):
        """Copies a list's distinct elements."""
        self = Self()
        for value in elements:
            self.add(value.copy())

    def __len__(self) -> Int:
        return len(self._dict)

    def __bool__(self) -> Bool:
        return len(self) > 0

    def __contains__(self, value: Self.T) -> Bool:
        return value in self._dict

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return self._dict.keys()

    def __iter__(var self) -> Self.IteratorOwnedType:
        return {self._dict.take_items()}

    def add(mut self, var value: Self.T):
        """Adds a value, unless it is there."""
        self._dict[value^] = None

    def insert(mut self, var value: Self.T) -> Optional[Self.T]:
        """Adds a value, and returns the equal one that this displaces, if there is one."""
        return self._dict.insert(value^, None).map(DictEntry[Self.T, NoneType].reap_key)

    def deinit_with(deinit self, finish: Some[def(var Self.T) -> None], /):
        """Ends the set by handing each value over."""
        self._dict^.deinit_with(lambda (var value: Self.T, var nothing: NoneType): finish(value^))

    def clear_with(mut self, finish: Some[def(var Self.T) -> None], /):
        """Removes every value, and hands each over."""
        self^.deinit_with(finish)
        self = Self()

    def remove(mut self, value: Self.T) raises:
        """Removes a value, which must be there."""
        self._dict.pop(value)

    def discard(mut self, value: Self.T):
        """Removes a value, if it is there."""
        self._dict.pop(value, None)

    def pop(mut self) raises -> Self.T:
        """Removes the value that was added last, and returns it."""
        if not self:
            raise Error("Pop on empty set")
        return self._dict.popitem().reap_key()

    def clear(mut self):
        """Removes every value."""
        self._dict.clear()

    def union(self, other: Self, out result: Self) where conforms_to(Self.T, Copyable):
        """Returns the values in either."""
        result = self.copy()
        result.update(other)

    def update(mut self, other: Self) where conforms_to(Self.T, Copyable):
        """Becomes the values in either."""
        self._dict.update(other._dict)

    def __or__(self, other: Self) -> Self where conforms_to(Self.T, Copyable):
        return self.union(other)

    def __ior__(mut self, other: Self) where conforms_to(Self.T, Copyable):
        self.update(other)

    def intersection(self, other: Self, out result: Self) where conforms_to(Self.T, Copyable):
        """Returns the values in both."""
        result = self.copy()
        result.intersection_update(other)

    def intersection_update(mut self, other: Self):
        """Becomes the values in both."""
        self._retain[True](other)

    def __and__(self, other: Self) -> Self where conforms_to(Self.T, Copyable):
        return self.intersection(other)

    def __iand__(mut self, other: Self):
        self.intersection_update(other)

    def difference(self, other: Self, out result: Self) where conforms_to(Self.T, Copyable):
        """Returns the values that the other set lacks."""
        result = self.copy()
        result.difference_update(other)

    def difference_update(mut self, other: Self):
        """Becomes the values that the other set lacks."""
        self._retain[False](other)

    def __sub__(self, other: Self) -> Self where conforms_to(Self.T, Copyable):
        return self.difference(other)

    def __isub__(mut self, other: Self):
        self.difference_update(other)

    def symmetric_difference(self, other: Self, out result: Self) where conforms_to(Self.T, Copyable):
        """Returns the values in exactly one of the two."""
        result = self.copy()
        result.symmetric_difference_update(other)

    def symmetric_difference_update(mut self, other: Self) where conforms_to(Self.T, Copyable):
        """Becomes the values in exactly one of the two."""
        for value in other:
            if value in self:
                self.discard(value)
            else:
                self.add(value.copy())

    def __xor__(self, other: Self) -> Self where conforms_to(Self.T, Copyable):
        return self.symmetric_difference(other)

    def __ixor__(mut self, other: Self) where conforms_to(Self.T, Copyable):
        self.symmetric_difference_update(other)

    def _retain[is_shared: Bool](mut self, other: Self):
        for var entry in self._dict.take_items():
            if (entry.key in other) == is_shared:
                self.add(entry^.reap_key())

    def issubset(self, other: Self) -> Bool:
        """Whether the other set has every value of this one."""
        for value in self:
            if value not in other:
                return False
        return True

    def issuperset(self, other: Self) -> Bool:
        """Whether this set has every value of the other."""
        return other.issubset(self)

    def isdisjoint(self, other: Self) -> Bool:
        """Whether the two have no value in common."""
        for value in self:
            if value in other:
                return False
        return True

    def __eq__(self, other: Self) -> Bool:
        return len(self) == len(other) and self.issubset(other)

    def __lt__(self, other: Self) -> Bool:
        return len(self) < len(other) and self.issubset(other)

    def __le__(self, other: Self) -> Bool:
        return self.issubset(other)

    def __gt__(self, other: Self) -> Bool:
        return other < self

    def __ge__(self, other: Self) -> Bool:
        return other <= self

    def __hash__[Outer: Hasher](self, mut hasher: Outer):
        # A sum, as the order of the values does not count.
        var sum = UInt64(0)
        for entry in self._dict.items():
            sum += entry._hash
        sum.__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the values in braces."""
        _write_items[as_source=False](writer, "{", iter(self), "}")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its values."""
        var opening = String("Set[", reflect[Self.T].name(), ", Hasher=", reflect[Self.H].name(), "]({")
        _write_items[as_source=True](writer, opening, iter(self), "})")
