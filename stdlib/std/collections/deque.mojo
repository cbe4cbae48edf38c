"""A sequence that grows and shrinks at both ends."""

from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher
from std.iter.protocol import _LendingIterator, _SelfIterable
from std.memory.alloc import unsafe_alloc

from ._sequences import _Draining, _FrontPoppable, _write_items


struct Deque[T: Movable](
    Boolable,
    Copyable where conforms_to(T, Copyable),
    Defaultable,
    Deinitable where conforms_to(T, Deinitable),
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    Iterable,
    IterableOwned where conforms_to(T, Deinitable),
    Writable where conforms_to(T, Writable),
    _FrontPoppable,
    _Reversible,
):
    """A queue with two ends. With a `maxlen`, adding at one end of a full one drops a value from the other.

    ```mojo
    from std.collections import Deque

    var recent = Deque[Int](maxlen=3)
    for n in range(5):
        recent.append(n)
    print(recent)
    ```

    ```output
    [2, 3, 4]
    ```
    """

    comptime ElementType = Self.T
    """The type of the elements."""
    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _DequeIterator[Self.T, origin, 1]
    """Its iterator."""
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _DequeIterator[Self.T, origin, -1]
    """Its backward iterator."""
    comptime IteratorOwnedType = _Draining[Self]
    """The iterator that consumes it."""
    comptime default_capacity = 64
    """The room that it starts with."""

    var _data: Pointer[Self.T, MutUntrackedOrigin]
    """A ring, whose size is a power of two."""
    var _capacity: Int
    var _head: Int
    var _len: Int
    var _maxlen: Int
    """Negative for no limit."""
    var _min_capacity: Int
    var _shrink: Bool

    def __init__(out self):
        """Makes an empty queue."""
        self = Self(capacity=Self.default_capacity)

    @__fallback
    def __init__(
        out self,
        *,
        var elements: Optional[List[Self.T]] = None,
        capacity: Int = Self.default_capacity,
        min_capacity: Int = Self.default_capacity,
        maxlen: Int = -1,
        shrink: Bool = True,
    ):
        """Makes a queue of `elements`. With `shrink`, it gives back room as it empties, down to `min_capacity`."""
        var wanted = capacity if capacity > 0 else Self.default_capacity
        self._capacity = _ring_size(min(wanted, maxlen) if maxlen >= 0 else wanted)
        self._data = unsafe_alloc[Self.T](self._capacity)
        self._head = 0
        self._len = 0
        self._maxlen = max(maxlen, -1)
        self._min_capacity = _ring_size(min_capacity if min_capacity > 0 else Self.default_capacity)
        self._shrink = shrink
        if elements:
            self.extend(elements.take())
        elements^.deinit_assert_empty()

    def __init__(out self, var *values: Self.T, __list_literal__: NoneType = None):
        """Takes the values."""
        self = Self(capacity=max(len(values), Self.default_capacity))
        self._len = len(values)
        values^._move_to(self._data)

    def __init__(out self, *, copy: Self) where conforms_to(Self.T, Copyable):
        """Copies each element."""
        self = Self(capacity=copy._capacity, min_capacity=copy._min_capacity, maxlen=copy._maxlen, shrink=copy._shrink)
        self += copy

    def __deinit__(deinit self):
        self.clear()
        self._data.unsafe_free()

    def deinit_with(deinit self, finish: Some[def(var Self.T) -> None], /):
        """Ends the queue by handing each element over."""
        for i in range(self._len):
            self._slot(i).unsafe_deinit_pointee_with(finish)
        self._data.unsafe_free()

    @always_inline
    def __len__(self) -> Int:
        return self._len

    @always_inline
    def __bool__(self) -> Bool:
        return self._len > 0

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[__interior_of(self)] Self.T:
        return self._slot(_checked_index(idx, self._len))[]

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {Pointer(to=self), 0}

    @always_inline
    def __iter__(var self) -> Self.IteratorOwnedType:
        return {self^}

    @always_inline
    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {Pointer(to=self), self._len - 1}

    def append(mut self, var value: Self.T):
        """Adds a value at the right."""
        self._make_room()
        self._slot(self._len).unsafe_write(value^)
        self._len += 1
        comptime if conforms_to(Self.T, Deinitable):
            if self._len - 1 == self._maxlen >= 0:
                _ = self._pop_front()

    def appendleft(mut self, var value: Self.T):
        """Adds a value at the left."""
        self._make_room()
        self._head = (self._head - 1) & (self._capacity - 1)
        self._slot(0).unsafe_write(value^)
        self._len += 1
        comptime if conforms_to(Self.T, Deinitable):
            if self._len - 1 == self._maxlen >= 0:
                _ = self._pop_back()

    def extend(mut self, var values: List[Self.T]):
        """Adds each value at the right."""
        values^.deinit_with(lambda (var value: Self.T) {mut self}: self.append(value^))

    def extendleft(mut self, var values: List[Self.T]):
        """Adds each value at the left, so that they end up in reverse."""
        values^.deinit_with(lambda (var value: Self.T) {mut self}: self.appendleft(value^))

    def insert(mut self, idx: Int, var value: Self.T) raises where conforms_to(Self.T, Deinitable):
        """Adds a value before the one at an index. Raises if the queue is full."""
        if self._len == self._maxlen:
            raise Error("IndexError: Deque is already at its maximum size")
        var at = _checked_index(idx, self._len + 1)
        self._make_room()
        for i in range(self._len, at, -1):
            self._slot(i).unsafe_write_move_from(self._slot(i - 1))
        self._slot(at).unsafe_write(value^)
        self._len += 1

    def pop(mut self) raises -> Self.T:
        """Removes the rightmost value, and returns it."""
        self._require_element()
        self._trim()
        return self._pop_back()

    def popleft(mut self) raises -> Self.T:
        """Removes the leftmost value, and returns it."""
        self._require_element()
        self._trim()
        return self._pop_front()

    def peek(self) raises -> Self.T where conforms_to(Self.T, Copyable):
        """Returns a copy of the rightmost value."""
        self._require_element()
        return self[self._len - 1].copy()

    def peekleft(self) raises -> Self.T where conforms_to(Self.T, Copyable):
        """Returns a copy of the leftmost value."""
        self._require_element()
        return self[0].copy()

    def remove(mut self, value: Self.T) raises where conforms_to(Self.T, Equatable):
        """Removes the first element that equals a value. Raises if there is none."""
        var at = self.index(value)
        self._slot(at).unsafe_deinit_pointee()
        self._len -= 1
        for i in range(at, self._len):
            self._slot(i).unsafe_write_move_from(self._slot(i + 1))
        self._trim()

    def clear(mut self):
        """Removes every element."""
        for i in range(self._len):
            self._slot(i).unsafe_deinit_pointee()
        self._len = 0

    def reverse(mut self):
        """Reverses the order of the elements."""
        for i in range(self._len // 2):
            swap(self._slot(i)[], self._slot(self._len - 1 - i)[])

    def rotate(mut self, n: Int = 1):
        """Moves `n` elements from the right end to the left, or the other way if `n` is negative."""
        if self._len == 0:
            return
        var steps = n % self._len
        if 2 * steps <= self._len:
            for _ in range(steps):
                self.appendleft(self._pop_back())
        else:
            for _ in range(self._len - steps):
                self.append(self._pop_front())

    def count(self, value: Self.T) -> Int where conforms_to(Self.T, Equatable):
        """Returns how many elements equal a value."""
        var count = 0
        for item in self:
            count += Int(item == value)
        return count

    def index(
        self, value: Self.T, start: Int = 0, stop: Optional[Int] = None
    ) raises -> Int where conforms_to(Self.T, Equatable):
        """Returns the index of the first element that equals a value. Raises if there is none."""
        var first, end, _ = Slice(start, stop, None).indices(self._len)
        for i in range(first, end):
            if self[i] == value:
                return i
        raise Error("ValueError: Given element is not in deque")

    def __contains__(self, value: Self.T) -> Bool where conforms_to(Self.T, Equatable):
        for item in self:
            if item == value:
                return True
        return False

    def __add__(self, other: Self, out joined: Self) where conforms_to(Self.T, Copyable):
        joined = self.copy()
        joined += other

    def __iadd__(mut self, other: Self) where conforms_to(Self.T, Copyable):
        for item in other:
            self.append(item.copy())

    def __mul__(self, n: Int, out repeated: Self) where conforms_to(Self.T, Copyable):
        repeated = Self(min_capacity=self._min_capacity, maxlen=self._maxlen, shrink=self._shrink)
        for _ in range(n):
            repeated += self

    def __imul__(mut self, n: Int) where conforms_to(Self.T, Copyable):
        self = self * n

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        if self._len != other._len:
            return False
        for i in range(self._len):
            if self[i] != other[i]:
                return False
        return True

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        for item in self:
            item.__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the elements in brackets."""
        _write_items[as_source=False](writer, "[", iter(self), "]")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its elements."""
        _write_items[as_source=True](writer, String(reflect[Self].name(), "(["), iter(self), "])")

    @always_inline
    def _slot(self, i: Int) -> Pointer[Self.T, MutUntrackedOrigin]:
        return self._data + ((self._head + i) & (self._capacity - 1))

    @always_inline
    def _require_element(self) raises:
        if self._len == 0:
            raise Error("IndexError: Deque is empty")

    @always_inline
    def _pop_front(mut self) -> Self.T:
        var first = self._slot(0)
        self._head = (self._head + 1) & (self._capacity - 1)
        self._len -= 1
        return first.unsafe_take_pointee()

    @always_inline
    def _pop_back(mut self) -> Self.T:
        self._len -= 1
        return self._slot(self._len).unsafe_take_pointee()

    @always_inline
    def _make_room(mut self):
        if self._len == self._capacity:
            self._reallocate(2 * self._capacity)

    @always_inline
    def _trim(mut self):
        if 4 * self._len <= self._capacity > self._min_capacity and self._shrink:
            self._reallocate(self._capacity // 2)

    @no_inline
    def _reallocate(mut self, capacity: Int):
        var data = unsafe_alloc[Self.T](capacity)
        for i in range(self._len):
            (data + i).unsafe_write_move_from(self._slot(i))
        self._data.unsafe_free()
        self._data = data
        self._capacity = capacity
        self._head = 0


def _ring_size(count: Int) -> Int:
    var size = 1
    while size < count:
        size *= 2
    return size


@fieldwise_init
struct _DequeIterator[mut: Bool, //, T: Movable, origin: Origin[mut=mut], step: Int](
    Sized, TrivialRegisterPassable, _LendingIterator, _SelfIterable
):
    comptime Element = Self.T

    var deque: Pointer[Deque[Self.T], Self.origin]
    var position: Int

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[__interior_of(Self.origin)] Self.T:
        var at = self.position
        if not 0 <= at < len(self.deque[]):
            raise StopIteration()
        self.position += Self.step
        return self.deque[]._slot(at)[]

    def __len__(self) -> Int:
        return max(0, len(self.deque[]) - self.position if Self.step > 0 else self.position + 1)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)
