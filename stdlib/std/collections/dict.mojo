"""A hash table that remembers the order of insertion."""

from std._edition import IS_OF_2024, IS_OF_TODAY
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher, default_hasher
from std.iter.protocol import _ItemOf

from ._dict_table import _VACANT, _Entries, _Keys, _Table, _TakenEntries, _TakenKeys, _Values
from ._dict_table import DictEntry as _Entry
from .string_dict import StringDict

comptime KeyElement = Movable & Hashable & Equatable
"""What the keys of a `Dict` and the elements of a `Set` must be."""
comptime DictEntry[K: KeyElement, V: AnyType, H: Hasher = default_hasher] = _Entry[K, V]
"""A `key` and its `value`. `reap_key`, `reap_value` and `deinit_with` take it apart."""


struct DictKeyError[K: AnyType](Defaultable, TrivialRegisterPassable, Writable):
    """A key is missing. A `Dict` raises an `Error` with this one's text."""

    def __init__(out self):
        """Makes the error."""
        pass

    @implicit
    def __init__(out self, error: Error):
        """Stands for what a lookup raised."""
        pass

    def write_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("DictKeyError[", reflect[Self.K].name(), "]()")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        self.write_to(writer)


struct EmptyDictError(Defaultable, TrivialRegisterPassable, Writable):
    """There is no entry. `popitem` raises an `Error` with this one's text."""

    def __init__(out self):
        """Makes the error."""
        pass

    @implicit
    def __init__(out self, error: Error):
        """Stands for what `popitem` raised."""
        pass


@no_inline
def _missing_key[K: AnyType]() -> Error:
    comptime if IS_OF_2024:
        return Error("KeyError")
    else:
        return Error(DictKeyError[K]())


struct Dict[K: KeyElement, V: AnyType, H: Hasher = default_hasher](
    Boolable,
    Copyable where conforms_to(K, Copyable) and conforms_to(V, Copyable),
    Defaultable,
    Equatable where conforms_to(K, Copyable) and conforms_to(V, Equatable),
    Hashable where conforms_to(K, Copyable) and conforms_to(V, Hashable),
    Iterable,
    IterableOwned,
    Sized,
    Writable where conforms_to(K, Copyable) and conforms_to(K, Writable) and conforms_to(V, Writable),
    _Reversible,
):
    """Values by their keys, in the order in which the keys were added.

    ```mojo
    var stock = {"fig": 2, "pear": 5}
    stock["fig"] += 1
    print(stock, stock.get("plum", 0))
    ```

    ```output
    {fig: 3, pear: 5} 0
    ```
    """

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[Self.K, Self.V, origin]
    """The iterator over its keys."""
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[Self.K, Self.V, origin]
    """The backward iterator over its keys."""
    comptime IteratorOwnedType = _TakenKeys[Self.K, Self.V]
    """The iterator that consumes it, and gives its keys."""

    var _table: _Table[Self.K, Self.V]

    @always_inline
    def __init__(out self):
        """Makes an empty dictionary, without allocating."""
        self._table = {{}, {}, 0, 0, 0}

    def __init__(out self, *, capacity: Int):
        """Makes an empty dictionary with room for so many entries."""
        self = Self()
        self._table.rebuild(capacity)

    def __init__(out self, var keys: List[Self.K], var values: List[Self.V], __dict_literal__: NoneType):
        """Pairs keys with values."""
        self = Self()
        values.reverse()
        for var key in keys^:
            self[key^] = values.pop()

    @deprecated("use 'capacity='")
    def __init__(out self, *, power_of_two_initial_capacity: Int):
        """Makes an empty dictionary with room for so many entries."""
        self = Self(capacity=power_of_two_initial_capacity)

    @staticmethod
    def fromkeys(
        keys: Span[Self.K, _], value: Self.V, out result: Self
    ) where conforms_to(Self.K, Copyable) and conforms_to(Self.V, Copyable):
        """Gives each key a copy of one value."""
        result = {}
        for key in keys:
            result[key.copy()] = value.copy()

    @__fallback
    @staticmethod
    def fromkeys[I: Iterable, //](
        ref keys: I, value: Self.V, out result: Self
    ) where conforms_to(Self.V, Copyable) and _ItemOf[I] == Self.K:
        """Gives each item of an iterable a copy of one value."""
        result = {}
        for var key in List(keys):
            result[rebind_var[Self.K](key^)] = value.copy()

    def deinit_with(deinit self, finish: Some[def(var Self.K, var Self.V) -> None], /):
        """Ends the dictionary by handing each key and value over."""

        def finish_entry(var entry: Optional[DictEntry[Self.K, Self.V]]) {imm}:
            if entry:
                entry.unsafe_take().deinit_with(finish)
            entry^.deinit_assert_empty()

        self._table^.into_entries().deinit_with(finish_entry)

    def _position(self, key: Self.K) -> Int:
        return self._table.find(hash[HasherType = Self.H](key), key)

    @always_inline
    def _value_at(ref self, position: Int) -> ref[__interior_of(self)] Self.V:
        return self._table.entries.unsafe_get(position).unsafe_value().value

    @always_inline
    def __len__(self) -> Int:
        return self._table.count

    @always_inline
    def __bool__(self) -> Bool:
        return len(self) > 0

    @always_inline
    def __contains__(self, key: Self.K) -> Bool:
        return self._position(key) != _VACANT

    @always_inline
    def __getitem__(ref self, key: Self.K) raises -> ref[__interior_of(self)] Self.V:
        var position = self._position(key)
        if position == _VACANT:
            raise _missing_key[Self.K]()
        return self._value_at(position)

    def __setitem__(mut self, var key: Self.K, var value: Self.V):
        var code = hash[HasherType = Self.H](key)
        var position = self._table.find(code, key)
        if position == _VACANT:
            self._table.add({code, key^, value^})
        else:
            self._value_at(position) = value^

    def insert(mut self, var key: Self.K, var value: Self.V) -> Optional[DictEntry[Self.K, Self.V]]:
        """Sets a key's value, and returns the entry that this displaces, if there is one."""
        var code = hash[HasherType = Self.H](key)
        var position = self._table.find(code, key)
        if position == _VACANT:
            self._table.add({code, key^, value^})
            return None
        var entry: DictEntry[Self.K, Self.V] = {code, key^, value^}
        swap(entry, self._table.entries.unsafe_get(position).unsafe_value())
        return entry^

    def get(self, key: Self.K) -> Optional[Self.V] where conforms_to(Self.V, Copyable):
        """Returns a copy of a key's value, if it has one."""
        var position = self._position(key)
        if position == _VACANT:
            return None
        return self._value_at(position).copy()

    def get(self, key: Self.K, var default: Self.V) -> Self.V where conforms_to(Self.V, Copyable):
        """Returns a copy of a key's value, or else the default."""
        return self.get(key).or_else(default^)

    def find(self, key: Self.K) -> Optional[Self.V] where conforms_to(Self.V, Copyable):
        """Returns a copy of a key's value, if it has one."""
        return self.get(key)

    def setdefault(mut self, var key: Self.K, var default: Self.V) -> ref[__interior_of(self)] Self.V:
        """Returns a key's value, after giving it the default if it had none."""
        var code = hash[HasherType = Self.H](key)
        var position = self._table.find(code, key)
        if position == _VACANT:
            self._table.add({code, key^, default^})
            position = len(self._table.entries) - 1
        return self._value_at(position)

    def pop(mut self, key: Self.K) raises -> Self.V:
        """Removes a key, and returns its value."""
        var position = self._position(key)
        if position == _VACANT:
            raise _missing_key[Self.K]()
        return self._table.remove(position).reap_value()

    def pop(mut self, key: Self.K, var default: Self.V) -> Self.V:
        """Removes a key and returns its value, or else returns the default."""
        var position = self._position(key)
        if position == _VACANT:
            return default^
        return self._table.remove(position).reap_value()

    def popitem(mut self) raises -> DictEntry[Self.K, Self.V]:
        """Removes the entry that was added last, and returns it."""
        if not self:
            comptime if IS_OF_TODAY:
                raise Error(EmptyDictError())
            else:
                raise Error("KeyError: popitem(): dictionary is empty")
        return self._table.remove_last()

    def take_items(mut self) -> _TakenEntries[Self.K, Self.V]:
        """Empties the dictionary, and iterates over the entries that it had."""
        var table = self._table^
        self._table = {{}, {}, 0, 0, 0}
        var count = table.count
        return {iter(table^.into_entries()), count}

    def __or__(self, other: Self, out merged: Self) where conforms_to(Self.K, Copyable) and conforms_to(Self.V, Copyable):
        merged = self.copy()
        merged.update(other)

    def __ior__(mut self, other: Self) where conforms_to(Self.K, Copyable) and conforms_to(Self.V, Copyable):
        self.update(other)

    def update(mut self, other: Self, /) where conforms_to(Self.K, Copyable) and conforms_to(Self.V, Copyable):
        """Copies another dictionary's entries in."""
        for entry in other.items():
            self[entry.key.copy()] = entry.value.copy()

    def clear(mut self):
        """Removes every entry."""
        self = Self()

    def clear_with(mut self, finish: Some[def(var Self.K, var Self.V) -> None], /):
        """Removes every entry, and hands each key and value over."""
        self^.deinit_with(finish)
        self = Self()

    @always_inline
    def items(ref self) -> _Entries[Self.K, Self.V, origin_of(self)]:
        """Iterates over the entries."""
        return {Pointer(to=self._table), 0, 1, len(self)}

    @always_inline
    def keys(ref self) -> _Keys[Self.K, Self.V, origin_of(self)]:
        """Iterates over the keys."""
        return {self.items()}

    @always_inline
    def values(ref self) -> _Values[Self.K, Self.V, origin_of(self)]:
        """Iterates over the values."""
        return {self.items()}

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return self.keys()

    def __iter__(var self) -> Self.IteratorOwnedType:
        return {self.take_items()}

    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return self.keys().__reversed__()

    def __hash__[Outer: Hasher](self, mut hasher: Outer) where conforms_to(Self.V, Hashable):
        # A sum, as the order of the entries does not count.
        var sum = UInt64(0)
        for entry in self.items():
            sum += hash((entry._hash, hash(entry.value)))
        sum.__hash__(hasher)

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.V, Equatable):
        for entry in self.items():
            var position = other._position(entry.key)
            if position == _VACANT or other._value_at(position) != entry.value:
                return False
        return len(self) == len(other)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.K, Writable) and conforms_to(Self.V, Writable):
        """Writes the entries in braces."""
        var separator = StaticString()
        writer.write_string("{")
        for entry in self.items():
            writer.write(separator, entry.key, ": ", entry.value)
            separator = ", "
        writer.write_string("}")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.K, Writable) and conforms_to(Self.V, Writable):
        """Writes its type and its entries."""
        self._write_repr_as(String("Dict[", reflect[Self.K].name(), ", ", reflect[Self.V].name(), "]"), writer)

    def _write_repr_as(
        self, name: String, mut writer: Some[Writer]
    ) where conforms_to(Self.K, Writable) and conforms_to(Self.V, Writable):
        var separator = StaticString()
        writer.write(name, "({")
        for entry in self.items():
            writer.write(separator, repr(entry.key), ": ", repr(entry.value))
            separator = ", "
        writer.write_string("})")
