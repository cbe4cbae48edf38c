"""The storage of a `Dict`, and the iterators over it."""

from std.builtin.reversed import _Reversible
from std.iter.protocol import _LendingIterator, _SelfIterable

comptime _VACANT = -1


@fieldwise_init
struct DictEntry[K: KeyElement, V: AnyType](Copyable where conforms_to(K, Copyable) and conforms_to(V, Copyable)):
    """A key and its value."""

    var _hash: UInt64
    var key: Self.K
    """The key."""
    var value: Self.V
    """The value."""

    def deinit_with(deinit self, finish: Some[def(var Self.K, var Self.V) -> None], /):
        """Ends the entry by handing its key and value over."""
        finish(self.key^, self.value^)

    def reap_key(deinit self) -> Self.K:
        """Gives up the value, and returns the key."""
        return self.key^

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
    var start: Int
    """Before here, all entries have been removed."""
    var end: Int
    """From here on, all entries have been removed."""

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
        self.end = len(self.entries)

    def remove(mut self, position: Int) -> DictEntry[Self.K, Self.V]:
        self.count -= 1
        return self.entries.unsafe_get(position).unsafe_take()

    def into_entries(deinit self) -> List[Optional[DictEntry[Self.K, Self.V]]]:
        return self.entries^

    def remove_first(mut self) -> DictEntry[Self.K, Self.V]:
        while not self.entries.unsafe_get(self.start):
            self.start += 1
        return self.remove(self.start)

    def remove_last(mut self) -> DictEntry[Self.K, Self.V]:
        while not self.entries.unsafe_get(self.end - 1):
            self.end -= 1
        return self.remove(self.end - 1)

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
        # The rest are `None`, and there may be no way to destroy an entry.
        self.entries._len = kept
        self.start = 0
        self.end = kept


@fieldwise_init
struct _Entries[mut: Bool, //, K: KeyElement, V: AnyType, origin: Origin[mut=mut]](
    Sized, TrivialRegisterPassable, _LendingIterator, _Reversible, _SelfIterable
):
    comptime ReversedType[m: Bool, //, o: Origin[mut=m]] = Self
    comptime Element = DictEntry[Self.K, Self.V]

    var table: Pointer[_Table[Self.K, Self.V], Self.origin]
    var position: Int
    var step: Int
    var remaining: Int

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[__interior_of(Self.origin)] Self.Element:
        while 0 <= self.position < len(self.table[].entries):
            ref entry = self.table[].entries.unsafe_get(self.position)
            self.position += self.step
            if entry:
                self.remaining -= 1
                return entry.unsafe_value()
        raise StopIteration()

    @always_inline
    def __len__(self) -> Int:
        return self.remaining

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)

    def __reversed__(ref self) -> Self:
        return {self.table, len(self.table[].entries) - 1 if self.step > 0 else 0, -self.step, self.table[].count}


@fieldwise_init
struct _Keys[mut: Bool, //, K: KeyElement, V: AnyType, origin: Origin[mut=mut]](
    Sized, TrivialRegisterPassable, _LendingIterator, _Reversible, _SelfIterable
):
    comptime ReversedType[m: Bool, //, o: Origin[mut=m]] = Self
    comptime Element = Self.K

    var entries: _Entries[Self.K, Self.V, Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[ImmOrigin(__interior_of(Self.origin))] Self.Element:
        return self.entries.__next__().key

    @always_inline
    def __len__(self) -> Int:
        return len(self.entries)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)

    def __reversed__(ref self) -> Self:
        return {self.entries.__reversed__()}


@fieldwise_init
struct _Values[mut: Bool, //, K: KeyElement, V: AnyType, origin: Origin[mut=mut]](
    Sized, TrivialRegisterPassable, _LendingIterator, _Reversible, _SelfIterable
):
    comptime ReversedType[m: Bool, //, o: Origin[mut=m]] = Self
    comptime Element = Self.V

    var entries: _Entries[Self.K, Self.V, Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[__interior_of(Self.origin)] Self.Element:
        return self.entries.__next__().value

    @always_inline
    def __len__(self) -> Int:
        return len(self.entries)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)

    def __reversed__(ref self) -> Self:
        return {self.entries.__reversed__()}


@fieldwise_init
struct _TakenEntries[K: KeyElement, V: AnyType](Sized, _SelfIterable):
    comptime Element = DictEntry[Self.K, Self.V]

    var entries: List[Optional[Self.Element]].IteratorOwnedType
    var remaining: Int

    def __next__(mut self) raises StopIteration -> Self.Element:
        while True:
            var entry = self.entries.__next__()
            if entry:
                self.remaining -= 1
                return entry.unsafe_take()

    def __len__(self) -> Int:
        return self.remaining

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)


@fieldwise_init
struct _TakenKeys[K: KeyElement, V: AnyType](_SelfIterable):
    comptime Element = Self.K

    var entries: _TakenEntries[Self.K, Self.V]

    def __next__(mut self) raises StopIteration -> Self.K:
        return self.entries.__next__().reap_key()

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.entries.bounds()
