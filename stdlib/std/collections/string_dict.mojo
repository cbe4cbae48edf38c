"""What a function gets for `**values`."""

from std.collections._dict_table import DictEntry, _Entries, _Keys, _Values


struct StringDict[V: AnyType](
    Copyable where conforms_to(V, Copyable), Defaultable, Iterable, Sized, Writable where conforms_to(V, Writable)
):
    """Keyword arguments, by their names."""

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[String, Self.V, origin]
    """The iterator over its names."""

    var _dict: Dict[String, Self.V]

    def __len__(self) -> Int:
        return len(self._dict)

    def __contains__(self, key: String) -> Bool:
        return key in self._dict

    def __getitem__(ref self, key: String) raises -> ref[__interior_of(self)] Self.V:
        return self._dict[key]

    def __setitem__(mut self, var key: String, var value: Self.V):
        self._dict[key^] = value^

    def insert(mut self, var key: String, var value: Self.V) -> Optional[DictEntry[String, Self.V]]:
        """Sets an argument, and returns the entry that this displaces, if there is one."""
        return self._dict.insert(key^, value^)

    def popitem(mut self) raises -> DictEntry[String, Self.V]:
        """Removes the entry that was added last, and returns it."""
        return self._dict.popitem()

    def deinit_with(deinit self, finish: Some[def(var String, var Self.V) -> None], /):
        """Ends it by handing each name and value over."""
        self._dict^.deinit_with(finish)

    @__fallback
    def __getitem__(ref self, key: StringSpan) raises -> ref[__interior_of(self)] Self.V:
        return self._dict[String(key)]

    def get(self, key: String) -> Optional[Self.V] where conforms_to(Self.V, Copyable):
        """Returns a copy of an argument, if it was given."""
        return self._dict.get(key)

    def get(self, key: String, var default: Self.V) -> Self.V where conforms_to(Self.V, Copyable):
        """Returns a copy of an argument, or else the default."""
        return self._dict.get(key, default^)

    def find(self, key: String) -> Optional[Self.V] where conforms_to(Self.V, Copyable):
        """Returns a copy of an argument, if it was given."""
        return self._dict.get(key)

    def pop(mut self, key: String) raises -> Self.V:
        """Removes an argument, and returns it."""
        return self._dict.pop(key)

    def pop(mut self, key: String, var default: Self.V) -> Self.V:
        """Removes an argument and returns it, or else returns the default."""
        return self._dict.pop(key, default^)

    def items(ref self) -> _Entries[String, Self.V, origin_of(self)]:
        """Iterates over the entries."""
        return self._dict.items()

    def keys(ref self) -> _Keys[String, Self.V, origin_of(self)]:
        """Iterates over the names."""
        return self._dict.keys()

    def values(ref self) -> _Values[String, Self.V, origin_of(self)]:
        """Iterates over the values."""
        return self._dict.values()

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return self.keys()

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.V, Writable):
        """Writes the entries in braces."""
        self._dict.write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.V, Writable):
        """Writes its type and its entries."""
        self._dict._write_repr_as(reflect[Self].name(), writer)
