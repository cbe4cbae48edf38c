"""The list of later Mojo releases."""

from memory._pointer import _repeated_count
from builtin._literal_elements import _fill_from
from builtin.builtin_slice import _clamp, _from_start
from builtin.debug_assert import _check_index
from memory.unsafe import _Extent
from runtime._host import _fail

from ._elements import (
    _are_equal,
    _copy_elements,
    _destroy_elements,
    _elements_text,
    _find_element,
    _move_elements,
    _ReferenceIterator,
    _relocated,
    _reverse_elements,
)


struct List[T: AnyType](Sized, CollectionElement):
    """A sequence that grows, and owns its elements in every edition. Negative indices count from the end."""

    var data: Pointer[T]
    """The first element."""
    var size: Int
    """The number of elements."""
    var capacity: Int
    """The number of elements that there is room for."""

    @always_inline
    fn __init__(inout self):
        """Makes an empty list."""
        self.data = Pointer[T]()
        self.size = 0
        self.capacity = 0

    fn __init__(inout self, *, capacity: Int):
        """Makes an empty list with room for `capacity` elements."""
        self = Self()
        self.reserve(capacity)

    @explicit
    fn __init__(inout self, *values: T):
        """Makes a list of the values."""
        self = Self(capacity=len(values))
        for i in range(len(values)):
            self.append(values[i])

    fn __init__(inout self, vector: DynamicVector[T]):
        """Copies the elements of a vector."""
        self = Self()
        self._append_copies(vector.data, vector.size)

    fn __init__[*Ts: AnyType](inout self, literal: ListLiteral[Ts]):
        """Copies the elements of a list literal, converting literals to `T`."""
        self = Self(capacity=len(Ts))
        _fill_from[0](self.data, literal.storage)
        self.size = len(Ts)

    fn __copyinit__(inout self, existing: Self):
        """Copies the elements."""
        self = Self()
        self._append_copies(existing.data, existing.size)

    @always_inline
    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the elements of `existing`."""
        self.data = existing.data
        self.size = existing.size
        self.capacity = existing.capacity

    fn __del__(owned self):
        """Destroys the elements and frees their storage."""
        _destroy_elements(self.data, self.size)
        self.data.free()

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return self.size

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether there are any elements."""
        return self.size > 0

    @always_inline
    fn __refitem__(self, index: Int) -> Pointer[T]:
        """`items[i]` is one of the elements."""
        let position = _from_start(index, self.size)
        _check_index(position, self.size)
        return self.data.offset(position)

    @always_inline
    fn __getitem__(self, index: Int) -> T:
        """Returns a copy of an element."""
        return self.__refitem__(index).load()

    fn __getitem__(self, span: slice) -> Self:
        """Returns copies of the elements that a slice selects."""
        let indices = span._indices(self.size)
        var result = Self(capacity=len(indices))
        for i in indices:
            result.append(self.data[i])
        return result^

    @always_inline
    fn __setitem__(inout self, index: Int, owned value: T):
        """Replaces an element."""
        __get_address_as_lvalue(self.__refitem__(index).address) = value^

    @__lends
    @always_inline
    fn __iter__(self) -> _ReferenceIterator[T]:
        """Iterates over references to the elements: `item[]` is the element."""
        return _ReferenceIterator[T](Pointer[Self](__get_lvalue_as_address(self)).bitcast[_Extent](), 0, self.size)

    fn __contains__(self, value: T) -> Bool:
        """Whether an element equals `value`."""
        return _find_element(self.data, self.size, value) >= 0

    fn __eq__(self, other: Self) -> Bool:
        """Whether the lists have equal elements in the same order."""
        if self.size != other.size:
            return False
        for i in range(self.size):
            if not _are_equal(self.data[i], other.data[i]):
                return False
        return True

    fn __ne__(self, other: Self) -> Bool:
        """Whether the lists differ."""
        return not self == other

    fn __add__(self, other: Self) -> Self:
        """Returns these elements followed by those of `other`."""
        var result = self
        result.extend(other)
        return result^

    fn __iadd__(inout self, other: Self):
        """Adds copies of another list's elements at the end."""
        self.extend(other)

    fn __mul__(self, count: Int) -> Self:
        """Returns the elements repeated `count` times."""
        let size = _repeated_count(self.size, count)
        var result = Self(capacity=size)
        while result.size < size:
            result.extend(self)
        return result^

    fn __str__(self) -> String:
        """Returns text such as `[1, 2, 3]`."""
        return _elements_text(self.data, self.size)

    fn index(self, value: T) raises -> Int:
        """Returns the position of the first element that equals `value`, or raises."""
        let position = _find_element(self.data, self.size, value)
        if position < 0:
            raise Error("ValueError: the value is not in the list")
        return position

    fn count(self, value: T) -> Int:
        """Returns the number of elements that equal `value`."""
        var total = 0
        for i in range(self.size):
            total += int(_are_equal(self.data[i], value))
        return total

    @always_inline
    fn append(inout self, owned value: T):
        """Adds an element at the end."""
        self._make_room(1)
        self.data.store(self.size, value^)
        self.size += 1

    @always_inline
    fn push_back(inout self, owned value: T):
        """The earlier name of `append`."""
        self.append(value^)

    fn extend(inout self, other: Self):
        """Adds copies of another list's elements at the end."""
        # `other` may be this very list, so its address is read once there is room.
        self._make_room(other.size)
        self._append_copies(other.data, other.size)

    fn insert(inout self, index: Int, owned value: T):
        """Adds an element before the one at `index`."""
        let position = _clamp(index, self.size, 0, self.size)
        self._make_room(1)
        _move_elements(self.data + position + 1, self.data + position, self.size - position)
        self.data.store(position, value^)
        self.size += 1

    fn pop(inout self, index: Int) -> T:
        """Removes and returns the element at `index`."""
        let position = _from_start(index, self.size)
        if not 0 <= position < self.size:
            _fail("pop index out of range")
        let value = (self.data + position).take_value()
        self.size -= 1
        _move_elements(self.data + position, self.data + position + 1, self.size - position)
        return value^

    @always_inline
    fn pop(inout self) -> T:
        """Removes and returns the last element."""
        if self.size == 0:
            _fail("cannot pop from an empty list")
        self.size -= 1
        return (self.data + self.size).take_value()

    @always_inline
    fn pop_back(inout self) -> T:
        """The earlier name of `pop`."""
        return self.pop()

    @always_inline
    fn reserve(inout self, capacity: Int):
        """Makes room for at least `capacity` elements."""
        if capacity > self.capacity:
            self.data = _relocated[T, is_owned=True](self.data, self.size, capacity)
            self.capacity = capacity

    fn resize(inout self, size: Int, owned value: T):
        """Sets the length. New elements are copies of `value`."""
        self.reserve(size)
        while self.size < size:
            self.append(value)
        self.resize(size)

    fn resize(inout self, size: Int):
        """Shortens the list to `size` elements."""
        if not 0 <= size <= self.size:
            _fail("resize needs a value for the new elements")
        _destroy_elements(self.data + size, self.size - size)
        self.size = size

    fn reverse(inout self):
        """Reverses the order of the elements."""
        _reverse_elements(self.data, self.size)

    fn clear(inout self):
        """Removes every element and keeps the capacity."""
        self.resize(0)

    @always_inline
    fn _make_room(inout self, count: Int):
        if self.size + count > self.capacity:
            self.reserve(max(self.size + count, 2 * self.capacity))

    fn _append_copies(inout self, first: Pointer[T], count: Int):
        self._make_room(count)
        _copy_elements(self.data + self.size, first, count)
        self.size += count
