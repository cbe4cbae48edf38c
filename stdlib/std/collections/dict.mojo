"""A hash table that remembers the order of insertion."""

from std.hash.hash import Hasher, default_hasher
from std.iter.protocol import _SelfIterable

comptime KeyElement = Movable & Hashable & Equatable
"""What the keys of a `Dict` and the elements of a `Set` must be."""

comptime _VACANT = -1


@fieldwise_init
struct DictEntry[K: KeyElement, V: AnyType](Copyable where conforms_to(K, Copyable) and conforms_to(V, Copyable)):
    """A key and its value."""

    var _hash: UInt64
    var key: Self.K
    """The key."""
    var value: Self.V
    """The value."""

    def reap_value(deinit self) -> Self.V:
        """Gives up the key, and returns the value."""
        return self.value^


@fieldwise_init
struct _Table[K: KeyElement, V: AnyType](Copyable where conforms_to(K, Copyable) and conforms_to(V, Copyable)):
    var entries: List[Optional[DictEntry[Self.K, Self.V]]]
    """In the order of insertion. A removed one stays as `None` until the slots are rebuilt."""
    var slots: List[Int32]
    """Indices of entries, by linear probing. Their number is a power of two, and under two thirds are taken."""
    var count: Int

    @always_inline
    def find(self, hash: UInt64, key: Self.K) -> Int:
        var mask = len(self.slots) - 1
        var slot = Int(hash) & mask
        while mask > 0 and self.slots.unsafe_get(slot) != _VACANT:
            var position = Int(self.slots.unsafe_get(slot))
            ref entry = self.entries.unsafe_get(position)
            if entry and entry.unsafe_value()._hash == hash and entry.unsafe_value().key == key:
                return position
            slot = (slot + 1) & mask
        return _VACANT

    def add(mut self, var entry: DictEntry[Self.K, Self.V]):
        if 3 * (len(self.entries) + 1) > 2 * len(self.slots):
            self.rebuild(2 * self.count)
        self.link(entry._hash, len(self.entries))
        self.entries.append(entry^)
        self.count += 1

    def remove(mut self, position: Int) -> DictEntry[Self.K, Self.V]:
        self.count -= 1
        return self.entries.unsafe_get(position).unsafe_take()

    @always_inline
    def link(mut self, hash: UInt64, position: Int):
        var mask = len(self.slots) - 1
        var slot = Int(hash) & mask
        while self.slots.unsafe_get(slot) != _VACANT:
            slot = (slot + 1) & mask
        self.slots.unsafe_get(slot) = Int32(position)

    @no_inline
    def rebuild(mut self, room: Int):
        var size = 8
        while 2 * size < 3 * room:
            size *= 2
        self.slots = List[Int32](length=size, fill=_VACANT)
        var kept = 0
        for i in range(len(self.entries)):
            if self.entries.unsafe_get(i):
                self.link(self.entries.unsafe_get(i).unsafe_value()._hash, kept)
                if kept < i:
                    self.entries.unsafe_get(kept)._put(self.entries.unsafe_get(i).unsafe_take())
                kept += 1
        self.entries.shrink(kept)


struct Dict[K: KeyElement, V: AnyType, H: Hasher = default_hasher](
    Boolable,
    Copyable where conforms_to(K, Copyable) and conforms_to(V, Copyable),
    Defaultable,
    Equatable where conforms_to(V, Equatable),
    Iterable,
    Sized,
    Writable where conforms_to(K, Writable) and conforms_to(V, Writable),
):
    """Values by their keys, in the order in which the keys were added."""

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[Self.K, Self.V, origin]
    """The iterator over its keys."""

    var _table: _Table[Self.K, Self.V]

    @always_inline
    def __init__(out self):
        """Makes an empty dictionary, without allocating."""
        self._table = {{}, {}, 0}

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
            raise Error("DictKeyError")
        return self._value_at(position)

    def __setitem__(mut self, var key: Self.K, var value: Self.V):
        var code = hash[HasherType = Self.H](key)
        var position = self._table.find(code, key)
        if position == _VACANT:
            self._table.add({code, key^, value^})
        else:
            self._value_at(position) = value^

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
            raise Error("DictKeyError")
        return self._table.remove(position).reap_value()

    def pop(mut self, key: Self.K, var default: Self.V) -> Self.V:
        """Removes a key and returns its value, or else returns the default."""
        var position = self._position(key)
        if position == _VACANT:
            return default^
        return self._table.remove(position).reap_value()

    def update(mut self, other: Self, /) where conforms_to(Self.K, Copyable) and conforms_to(Self.V, Copyable):
        """Copies another dictionary's entries in."""
        for entry in other.items():
            self[entry.key.copy()] = entry.value.copy()

    def clear(mut self):
        """Removes every entry."""
        self = Self()

    @always_inline
    def items(ref self) -> _Entries[Self.K, Self.V, origin_of(self)]:
        """Iterates over the entries."""
        return {Pointer(to=self._table), 0, len(self)}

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
        var separator = StaticString()
        writer.write("Dict[", reflect[Self.K].name(), ", ", reflect[Self.V].name(), "]({")
        for entry in self.items():
            writer.write(separator, repr(entry.key), ": ", repr(entry.value))
            separator = ", "
        writer.write_string("})")


@fieldwise_init
struct _Entries[mut: Bool, //, K: KeyElement, V: AnyType, origin: Origin[mut=mut]](
    Sized, TrivialRegisterPassable, _SelfIterable
):
    comptime Element = DictEntry[Self.K, Self.V]

    var table: Pointer[_Table[Self.K, Self.V], Self.origin]
    var position: Int
    var remaining: Int

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[__interior_of(Self.origin)] Self.Element:
        while self.position < len(self.table[].entries):
            ref entry = self.table[].entries.unsafe_get(self.position)
            self.position += 1
            if entry:
                self.remaining -= 1
                return entry.unsafe_value()
        raise StopIteration()

    @always_inline
    def __len__(self) -> Int:
        return self.remaining


@fieldwise_init
struct _Keys[mut: Bool, //, K: KeyElement, V: AnyType, origin: Origin[mut=mut]](
    Sized, TrivialRegisterPassable, _SelfIterable
):
    comptime Element = Self.K

    var entries: _Entries[Self.K, Self.V, Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[ImmOrigin(__interior_of(Self.origin))] Self.Element:
        return self.entries.__next__().key

    @always_inline
    def __len__(self) -> Int:
        return len(self.entries)


@fieldwise_init
struct _Values[mut: Bool, //, K: KeyElement, V: AnyType, origin: Origin[mut=mut]](
    Sized, TrivialRegisterPassable, _SelfIterable
):
    comptime Element = Self.V

    var entries: _Entries[Self.K, Self.V, Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[__interior_of(Self.origin)] Self.Element:
        return self.entries.__next__().value

    @always_inline
    def __len__(self) -> Int:
        return len(self.entries)
