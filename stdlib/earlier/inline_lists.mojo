"""Lists that hold their first elements in place."""

from std.builtin.debug_assert import _checked_index
from std.memory import MaybeUninit
from std.memory.memory import _copy_items, _destroy_items, _move_items
from std.memory.span import _SpanIterator

from ._members.sequences import from_start


struct InlineList[ElementType: Copyable, capacity: Int = 16](Boolable, Copyable, Sized):
    """Up to `capacity` values."""

    var _room: MaybeUninit[Array[Self.ElementType, Self.capacity]]
    var _size: Int

    def __init__(out self):
        self._room = {}
        self._size = 0

    def __init__(out self, *values: Self.ElementType):
        self = Self()
        for value in values:
            self.append(value.copy())

    def __init__(out self, *, copy: Self):
        self = Self()
        _copy_items(self._items().unsafe_ptr(), copy._items().unsafe_ptr(), copy._size)
        self._size = copy._size

    def __init__(out self, *, deinit move: Self):
        self = Self()
        _move_items(self._items().unsafe_ptr(), move._items().unsafe_ptr(), move._size)
        self._size = move._size

    def __deinit__(deinit self):
        _destroy_items(self._items().unsafe_ptr(), self._size)

    def __len__(self) -> Int:
        return self._size

    def __bool__(self) -> Bool:
        return self._size > 0

    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.ElementType:
        return self._items()[idx]

    def __iter__(ref self) -> _SpanIterator[Self.ElementType, origin_of(self), 1]:
        return iter(self._items())

    def __contains__(self, value: Self.ElementType) -> Bool where conforms_to(Self.ElementType, Equatable):
        return value in self._items()

    def count(self, value: Self.ElementType) -> Int where conforms_to(Self.ElementType, Equatable):
        return len([True for item in self if item == value])

    def append(mut self, var value: Self.ElementType):
        debug_assert["safe"](self._size < Self.capacity, "the InlineList is full")
        (self._items().unsafe_ptr() + self._size).unsafe_write(value^)
        self._size += 1

    @always_inline
    def _items(ref self) -> Span[Self.ElementType, origin_of(self)]:
        return {unsafe_ptr = Pointer(to=self).unsafe_bitcast[Self.ElementType](), length = self._size}


struct InlinedFixedVector[type: TrivialRegisterPassable, size: Int = 16](Copyable, Sized):
    """Up to `capacity` plain values, all of which can be set before they are counted."""

    var _items: List[Self.type]
    var current_size: Int
    var capacity: Int

    @implicit
    def __init__(out self, capacity: Int):
        self._items = {unsafe_uninit_length = max(capacity, Self.size)}
        self.current_size = 0
        self.capacity = capacity

    def deepcopy(self) -> Self:
        return self.copy()

    def __len__(self) -> Int:
        return self.current_size

    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.type:
        return self._items.unsafe_get(_checked_index(from_start(idx, len(self)), len(self._items)))

    def __iter__(ref self) -> _SpanIterator[Self.type, origin_of(self), 1]:
        return {Pointer(to=self._items.unsafe_get(0)), len(self)}

    def append(mut self, value: Self.type):
        self[self.current_size] = value
        self.current_size += 1

    def clear(mut self):
        self.current_size = 0
