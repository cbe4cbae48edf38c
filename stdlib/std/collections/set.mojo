"""Distinct values."""

from std.collections.dict import _Keys
from std.hash.hash import Hasher, default_hasher


struct Set[T: KeyElement, H: Hasher = default_hasher](
    Boolable,
    Copyable where conforms_to(T, Copyable),
    Writable where conforms_to(T, Writable),
    Defaultable,
    Equatable,
    Iterable,
    Sized,
):
    """Distinct values, in the order in which they were added."""

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[Self.T, NoneType, origin]
    """Its iterator."""

    var _dict: Dict[Self.T, NoneType, Self.H]

    def __init__(out self):
        """Makes an empty set."""
        self._dict = {}

    def __init__(out self, *values: Self.T, __set_literal__: NoneType = None) where conforms_to(Self.T, Copyable):
        """Takes the values."""
        self = Self()
        for value in values:
            self.add(value.copy())

    def __len__(self) -> Int:
        return len(self._dict)

    def __bool__(self) -> Bool:
        return len(self) > 0

    def __contains__(self, value: Self.T) -> Bool:
        return value in self._dict

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return self._dict.keys()

    def add(mut self, var value: Self.T):
        """Adds a value, unless it is there."""
        self._dict[value^] = None

    def remove(mut self, value: Self.T) raises:
        """Removes a value, which must be there."""
        self._dict.pop(value)

    def __eq__(self, other: Self) -> Bool:
        for value in self:
            if value not in other:
                return False
        return len(self) == len(other)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the values in braces."""
        var separator = StaticString()
        writer.write_string("{")
        for value in self:
            writer.write(separator, value)
            separator = ", "
        writer.write_string("}")
