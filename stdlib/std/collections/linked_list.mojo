"""A chain of values, each allocated alone."""

from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher
from std.iter.protocol import _LendingIterator, _SelfIterable
from std.memory.alloc import unsafe_alloc

from ._sequences import _Draining, _FrontPoppable, _write_items

comptime _Link[T: Movable] = Pointer[_Node[T], MutUntrackedOrigin]


struct _Node[T: Movable]:
    var value: Self.T
    var previous: _Link[Self.T]
    var next: _Link[Self.T]


struct LinkedList[T: Movable](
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
    """A sequence that is quick to change at either end and to join to another, and slow to index.

    ```mojo
    from std.collections import LinkedList

    var chain: LinkedList[Int] = [2, 3]
    chain.prepend(1)
    print(chain, chain.get_nth(1))
    ```

    ```output
    [1, 2, 3] 2
    ```
    """

    comptime ElementType = Self.T
    """The type of the elements."""
    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _LinkIterator[Self.T, __interior_of(origin), True]
    """Its iterator."""
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _LinkIterator[Self.T, __interior_of(origin), False]
    """Its backward iterator."""
    comptime IteratorOwnedType = _Draining[Self]
    """The iterator that consumes it."""

    var _head: _Link[Self.T]
    """The nodes form a ring, so the last is the one before this. It dangles while there are none."""
    var _size: Int

    def __init__(out self):
        """Makes an empty list."""
        self._head = _Link[Self.T].unsafe_dangling()
        self._size = 0

    def __init__(out self, var *values: Self.T, __list_literal__: NoneType = None):
        """Takes the values."""
        self = Self()
        values^.consume_elements(lambda (position: Int, var value: Self.T) {mut self}: self.append(value^))

    def __init__(out self, *, copy: Self) where conforms_to(Self.T, Copyable):
        """Copies each element."""
        self = Self()
        for item in copy:
            self.append(item.copy())

    def __deinit__(deinit self):
        self.clear()

    def deinit_with(deinit self, finish: Some[def(var Self.T) -> None], /):
        """Ends the list by handing each element over."""
        while self._size > 0:
            finish(self._pop_front())

    def __len__(self) -> Int:
        return self._size

    def __bool__(self) -> Bool:
        return self._size > 0

    @always_inline
    def get_nth(ref self, idx: Some[Indexer]) -> ref[__interior_of(self)] Self.T:
        """Returns the element at an index, walking from the nearer end."""
        return self._node(_checked_index(idx, self._size))[].value

    @deprecated(use=get_nth)
    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[__interior_of(self)] Self.T:
        return self.get_nth(idx)

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {self._head, self._size}

    def __iter__(var self) -> Self.IteratorOwnedType:
        return {self^}

    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {self._head[].previous if self else self._head, self._size}

    def append(mut self, var value: Self.T):
        """Adds a value at the end."""
        self.insert(self._size, value^)

    def prepend(mut self, var value: Self.T):
        """Adds a value at the start."""
        self.insert(0, value^)

    def insert(mut self, idx: Some[Indexer], var value: Self.T):
        """Adds a value before the one at an index."""
        var at = _checked_index(idx, self._size + 1)
        var node = unsafe_alloc[_Node[Self.T]](1)
        Pointer(to=node[].value).unsafe_write(value^)
        _join(node, node)
        if self:
            _splice(self._node(at), node)
        if at == 0:
            self._head = node
        self._size += 1

    def extend(mut self, deinit other: Self):
        """Takes over another list's elements, without moving them."""
        if not self:
            self._head = other._head
        elif other:
            _splice(self._head, other._head)
        self._size += other._size

    def pop(mut self) raises -> Self.T:
        """Removes the last element, and returns it."""
        if not self:
            raise Error("Pop on empty list.")
        return self._unlink(self._head[].previous)

    def pop(mut self, i: Some[Indexer]) raises -> Self.T:
        """Removes the element at an index, and returns it."""
        if not 0 <= index(i) < self._size:
            raise Error("Invalid index for pop: ", index(i))
        return self._unlink(self._node(index(i)))

    def maybe_pop(mut self) -> Optional[Self.T]:
        """Removes the last element and returns it, if there is one."""
        return self.maybe_pop(self._size - 1)

    def maybe_pop(mut self, i: Some[Indexer]) -> Optional[Self.T]:
        """Removes the element at an index and returns it, if there is one."""
        if not 0 <= index(i) < self._size:
            return None
        return self._unlink(self._node(index(i)))

    def clear(mut self):
        """Removes every element."""
        while self:
            _ = self._pop_front()

    def reverse(mut self):
        """Reverses the order of the elements."""
        var node = self._head
        for _ in range(self._size):
            swap(node[].previous, node[].next)
            self._head = node
            node = node[].previous

    def count(self, value: Self.T) -> Int where conforms_to(Self.T, Equatable):
        """Returns how many elements equal a value."""
        return len([True for item in self if item == value])

    def index(self, value: Self.T) raises -> Int where conforms_to(Self.T, Equatable):
        """Returns the index of the first element that equals a value. Raises if there is none."""
        var at = self._find(value)
        if at == self._size:
            raise Error("ValueError: Given element is not in linked list")
        return at

    def __contains__(self, value: Self.T) -> Bool where conforms_to(Self.T, Equatable):
        return self._find(value) < self._size

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        if self._size != other._size:
            return False
        var theirs = other._head
        for item in self:
            if item != theirs[].value:
                return False
            theirs = theirs[].next
        return True

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        self._size.__hash__(hasher)
        for item in self:
            item.__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the elements in brackets."""
        _write_items[as_source=False](writer, "[", iter(self), "]")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its elements."""
        _write_items[as_source=True](writer, String(reflect[Self].name(), "(["), iter(self), "])")

    def _find(self, value: Self.T, out at: Int) where conforms_to(Self.T, Equatable):
        at = 0
        for item in self:
            if item == value:
                return
            at += 1

    def _node(self, at: Int, out node: _Link[Self.T]):
        node = self._head
        if 2 * at <= self._size:
            for _ in range(at):
                node = node[].next
        else:
            for _ in range(self._size - at):
                node = node[].previous

    def _pop_front(mut self) -> Self.T:
        return self._unlink(self._head)

    def _unlink(mut self, var node: _Link[Self.T], out value: Self.T):
        _join(node[].previous, node[].next)
        if node == self._head:
            self._head = node[].next
        self._size -= 1
        value = Pointer(to=node[].value).unsafe_take_pointee()
        node.unsafe_free()


def _join[T: Movable](var first: _Link[T], var second: _Link[T]):
    first[].next = second
    second[].previous = first


def _splice[T: Movable](var place: _Link[T], var ring: _Link[T]):
    """Puts a whole ring before a node of another."""
    var last = ring[].previous
    _join(place[].previous, ring)
    _join(last, place)


@fieldwise_init
struct _LinkIterator[mut: Bool, //, T: Movable, origin: Origin[mut=mut], forward: Bool](
    Sized, TrivialRegisterPassable, _LendingIterator, _SelfIterable
):
    comptime Element = Self.T

    var node: _Link[Self.T]
    var remaining: Int

    def __next__(mut self) raises StopIteration -> ref[Self.origin] Self.T:
        if self.remaining == 0:
            raise StopIteration()
        var current = self.node
        self.node = current[].next if Self.forward else current[].previous
        self.remaining -= 1
        return current[].value

    def __len__(self) -> Int:
        return self.remaining

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.remaining, self.remaining
