"""The dictionary."""

from builtin.traits import KeyElement
from builtin.tuple import _append_element

from ._hash_table import DictEntry, _EntryIterator, _HashTable, _KeyIterator, _ValueIterator
from .optional import Optional


struct Dict[K: KeyElement, V: AnyType](Sized, CollectionElement):
    """Maps keys to values, and remembers the order in which the keys were added.

    Iteration gives references, as in `for item in d.items(): print(item[].key)`.
    """

    var _table: _HashTable[K, V]

    fn __init__(inout self):
        """Makes an empty dictionary, without allocating."""
        self._table = _HashTable[K, V]()

    fn __copyinit__(inout self, existing: Self):
        """Copies the keys and values."""
        self._table = existing._table

    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the keys and values."""
        self._table = existing._table^

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of keys."""
        return self._table.size

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether there are any keys."""
        return self._table.size > 0

    fn __contains__(self, key: K) -> Bool:
        """Whether the key is present."""
        return self._table.find(key).__bool__()

    fn __getitem__(self, key: K) raises -> V:
        """Returns a copy of the key's value, or raises `KeyError`."""
        return self.__refitem__(key).load()

    fn __refitem__(self, key: K) raises -> Pointer[V]:
        """`d[key]` is the key's value, which can be changed in place. Raises `KeyError` if there is none."""
        let entry = self._table.find(key)
        if not entry:
            raise Error("KeyError")
        return Pointer[V].address_of(__get_address_as_lvalue(entry.address).value)

    @always_inline
    fn __setitem__(inout self, key: K, owned value: V):
        """Sets the key's value."""
        self._table.put(key, value^)

    fn __str__(self) -> String:
        """Returns text such as `{'a': 1, 'b': 2}`."""
        var text = String("{")
        for entry in self.items():
            if len(text) > 1:
                text += ", "
            _append_element(text, entry[].key)
            text += ": "
            _append_element(text, entry[].value)
        text += "}"
        return text^

    fn find(self, key: K) -> Optional[V]:
        """Returns a copy of the key's value, or `None`."""
        let entry = self._table.find(key)
        if not entry:
            return Optional[V]()
        return Optional[V](entry[].value)

    @always_inline
    fn get(self, key: K) -> Optional[V]:
        """Returns a copy of the key's value, or `None`."""
        return self.find(key)

    fn get(self, key: K, default: V) -> V:
        """Returns a copy of the key's value, or `default`."""
        let entry = self._table.find(key)
        if not entry:
            return default
        return entry[].value

    fn pop(inout self, key: K) raises -> V:
        """Removes a key and returns its value, or raises `KeyError`."""
        let entry = self._table.find(key)
        if not entry:
            raise Error("KeyError")
        return self._table.remove(entry).value

    fn pop(inout self, key: K, default: V) -> V:
        """Removes a key and returns its value, or `default` if it is absent."""
        let entry = self._table.find(key)
        if not entry:
            return default
        return self._table.remove(entry).value

    fn popitem(inout self) raises -> DictEntry[K, V]:
        """Removes and returns the newest entry, or raises `KeyError`."""
        if not self:
            raise Error("KeyError")
        return self._table.remove(self._table.last())

    fn update(inout self, other: Self):
        """Sets the value of every key that `other` has."""
        for entry in other.items():
            self[entry[].key] = entry[].value

    fn clear(inout self):
        """Removes every key."""
        self._table = _HashTable[K, V]()

    @always_inline
    fn __iter__(self) -> _KeyIterator[K, V]:
        """Iterates over references to the keys."""
        return self.keys()

    @always_inline
    fn keys(self) -> _KeyIterator[K, V]:
        """Iterates over references to the keys."""
        return _KeyIterator[K, V](self.items())

    @always_inline
    fn values(self) -> _ValueIterator[K, V]:
        """Iterates over references to the values."""
        return _ValueIterator[K, V](self.items())

    @always_inline
    fn items(self) -> _EntryIterator[K, V]:
        """Iterates over references to the entries, which have the fields `key` and `value`."""
        return self._table.iterate()
