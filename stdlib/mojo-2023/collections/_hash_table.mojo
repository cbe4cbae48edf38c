"""The hash table behind `Dict` and `Set`.

Entries lie in an array in the order they were added. A table of slots, probed linearly and never more than half full,
holds their positions. A removed entry leaves a gap, which keeps its slot and the complement of its hash, so it is
negative. The last entry is never a gap.
"""

from builtin.hash import _GOLDEN_RATIO
from memory.unsafe import _Extent

alias _EMPTY = -1
"""A slot that holds no position."""
alias _LEAST_CAPACITY = 4


@value
struct DictEntry[K: KeyElement, V: AnyType](CollectionElement):
    """A key and its value."""

    var hash: Int
    """The key's hash, as the table uses it."""
    var key: K
    """The key."""
    var value: V
    """The value."""


@always_inline
fn _spread_hash[K: KeyElement](key: K) -> Int:
    """Multiplying moves entropy to the high bits, so even a hash that is the identity spreads well."""
    return ((UInt64(key.__hash__()) * _GOLDEN_RATIO) >> 32).to_int()


struct _HashTable[K: KeyElement, V: AnyType]:
    alias Entry = DictEntry[K, V]

    var entries: Pointer[DictEntry[K, V]]
    var used: Int
    """Entries and gaps."""
    var capacity: Int
    """Room for entries: zero or a power of two. There are twice as many slots."""
    var slots: DTypePointer[DType.int32]
    var size: Int

    fn __init__(inout self):
        self.entries = Pointer[Self.Entry]()
        self.slots = DTypePointer[DType.int32]()
        self.capacity = 0
        self.used = 0
        self.size = 0

    fn __copyinit__(inout self, existing: Self):
        self = Self()
        for entry in existing.iterate():
            self.add(entry[])

    fn __moveinit__(inout self, owned existing: Self):
        self.entries = existing.entries
        self.slots = existing.slots
        self.capacity = existing.capacity
        self.used = existing.used
        self.size = existing.size

    fn __del__(owned self):
        for i in range(self.used):
            if self.entries[i].hash >= 0:
                (self.entries + i)._destroy()
        self.entries.free()
        self.slots.free()

    @__lends
    @always_inline
    fn iterate(self) -> _EntryIterator[K, V]:
        return _EntryIterator[K, V](Pointer[Self](__get_lvalue_as_address(self)).bitcast[_Extent](), 0, self.size)

    @always_inline
    fn find(self, key: K) -> Pointer[DictEntry[K, V]]:
        """Returns the key's entry, or null."""
        return self.find(key, _spread_hash(key))

    @always_inline
    fn find(self, key: K, hash: Int) -> Pointer[DictEntry[K, V]]:
        if self.size == 0:
            return Pointer[Self.Entry]()
        var slot = self.first_slot(hash)
        while self.slots[slot] != _EMPTY:
            let entry = self.entries + self.slots[slot]
            if entry[].hash == hash and entry[].key == key:
                return entry
            slot = self.next_slot(slot)
        return Pointer[Self.Entry]()

    fn put(inout self, key: K, owned value: V):
        let hash = _spread_hash(key)
        let entry = self.find(key, hash)
        if entry:
            __get_address_as_lvalue(entry.address).value = value^
        else:
            self.add(Self.Entry(hash, key, value^))

    @always_inline
    fn add(inout self, owned entry: DictEntry[K, V]):
        """Adds an entry whose key is not in the table."""
        if self.used == self.capacity:
            self.rebuild()
        self.place(entry^)
        self.size += 1

    fn remove(inout self, entry: Pointer[DictEntry[K, V]]) -> DictEntry[K, V]:
        let removed = entry.take_value()
        entry.bitcast[Int]().store(~removed.hash)
        self.size -= 1
        while self.used > 0 and self.last()[].hash < 0:
            self.drop_last_gap()
        return removed^

    @always_inline
    fn last(self) -> Pointer[DictEntry[K, V]]:
        """Returns the newest entry of a table that is not empty."""
        return self.entries + (self.used - 1)

    fn drop_last_gap(inout self):
        """Its slot was the last one filled, so no other entry's probe passes through it."""
        var slot = self.first_slot(~self.last()[].hash)
        self.used -= 1
        while self.slots[slot] != self.used:
            slot = self.next_slot(slot)
        self.slots[slot] = _EMPTY

    @always_inline
    fn first_slot(self, hash: Int) -> Int:
        return (hash * 2 * self.capacity) >> 32

    @always_inline
    fn next_slot(self, slot: Int) -> Int:
        return (slot + 1) & (2 * self.capacity - 1)

    @always_inline
    fn place(inout self, owned entry: DictEntry[K, V]):
        var slot = self.first_slot(entry.hash)
        while self.slots[slot] != _EMPTY:
            slot = self.next_slot(slot)
        self.slots[slot] = self.used
        self.entries.store(self.used, entry^)
        self.used += 1

    @no_inline
    fn rebuild(inout self):
        """Closes the gaps, and leaves room for at least as many entries again."""
        let old_entries = self.entries
        let old_used = self.used
        self.capacity = _LEAST_CAPACITY
        while self.capacity < 2 * self.size:
            self.capacity *= 2
        self.slots.free()
        self.slots = DTypePointer[DType.int32].alloc(2 * self.capacity)
        memset(self.slots, _EMPTY, 2 * self.capacity)
        self.entries = Pointer[Self.Entry].alloc(self.capacity)
        self.used = 0
        for i in range(old_used):
            if old_entries[i].hash >= 0:
                self.place((old_entries + i).take_value())
        old_entries.free()


@__view
@value
@register_passable("trivial")
struct _EntryIterator[K: KeyElement, V: AnyType]:
    """Visits as many entries as the table had at the start, as far as it still has them."""

    alias Entry = DictEntry[K, V]

    var table: Pointer[_Extent]
    var position: Int
    """In bytes, which saves a multiplication for each entry."""
    var remaining: Int

    @always_inline
    fn __iter__(self) -> Self:
        return self

    @always_inline
    fn __len__(self) -> Int:
        return self.remaining if self.__has_next__() else 0

    @always_inline
    fn __has_next__(self) -> Bool:
        return self.remaining > 0 and self.position < self.table.load().size * sizeof[Self.Entry]()

    @always_inline
    fn __next__(inout self) -> Reference[DictEntry[K, V]]:
        return self.next_part[Self.Entry, 0]()

    @always_inline
    fn next_part[Part: AnyType, field: Int](inout self) -> Reference[Part]:
        """Refers to what starts at one of the next entry's fields."""
        alias stride = sizeof[Self.Entry]()
        var position = self.position
        while (self.table.load().first + position).bitcast[Int]().load() < 0:
            position += stride
        self.position = position + stride
        self.remaining -= 1
        let offset = Int(__mlir_op.`kindling.field_offset`[type = Self.Entry, index=field]())
        return Reference[Part]._in_entry(self.table, position, stride, offset)


@value
@register_passable("trivial")
struct _KeyIterator[K: KeyElement, V: AnyType]:
    var entries: _EntryIterator[K, V]

    @always_inline
    fn __iter__(self) -> Self:
        return self

    @always_inline
    fn __len__(self) -> Int:
        return len(self.entries)

    @always_inline
    fn __has_next__(self) -> Bool:
        return self.entries.__has_next__()

    @always_inline
    fn __next__(inout self) -> Reference[K]:
        return self.entries.next_part[K, 1]()


@value
@register_passable("trivial")
struct _ValueIterator[K: KeyElement, V: AnyType]:
    var entries: _EntryIterator[K, V]

    @always_inline
    fn __iter__(self) -> Self:
        return self

    @always_inline
    fn __len__(self) -> Int:
        return len(self.entries)

    @always_inline
    fn __has_next__(self) -> Bool:
        return self.entries.__has_next__()

    @always_inline
    fn __next__(inout self) -> Reference[V]:
        return self.entries.next_part[V, 2]()
