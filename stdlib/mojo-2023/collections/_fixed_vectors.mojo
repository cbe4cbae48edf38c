"""Vectors whose capacity is set when they are made. Copies share allocated storage, which `_del_old` frees."""

from builtin._reflection import _is_trivial
from builtin.debug_assert import _check_index
from runtime._host import _fail

from ._elements import _allocate_elements, _copy_elements, _ValueIterator


struct UnsafeFixedVector[type: AnyType](Sized, CollectionElement):
    """A vector in one allocation. Neither indices nor the capacity are checked."""

    var data: Pointer[type]
    """The first element."""
    var size: Int
    """The number of elements."""
    var capacity: Int
    """The number of elements that there is room for."""

    @explicit
    fn __init__(inout self, capacity: Int):
        """Makes an empty vector with room for `capacity` elements."""
        constrained[_is_trivial[type](), "a fixed vector holds trivial types only: use DynamicVector"]()
        self.data = _allocate_elements[type, is_owned=False](capacity)
        self.size = 0
        self.capacity = capacity

    @always_inline
    fn __copyinit__(inout self, existing: Self):
        """Shares the storage of `existing`."""
        self.data = existing.data
        self.size = existing.size
        self.capacity = existing.capacity

    fn _del_old(self):
        """Frees the storage."""
        self.data.free()

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return self.size

    @always_inline
    fn __getitem__(self, i: Int) -> type:
        """Returns an element."""
        _check_index(i, self.capacity, "capacity")
        return self.data.load(i)

    @always_inline
    fn __setitem__(self, i: Int, value: type):
        """Replaces an element."""
        _check_index(i, self.capacity, "capacity")
        self.data.store(i, value)

    @always_inline
    fn __iter__(self) -> _ValueIterator[type]:
        """Iterates over the elements."""
        return _ValueIterator[type](self.data, self.size)

    @always_inline
    fn append(inout self, value: type):
        """Adds an element at the end."""
        self[self.size] = value
        self.size += 1

    @always_inline
    fn clear(inout self):
        """Removes every element."""
        self.size = 0


fn _default_inline_size[type: AnyType]() -> Int:
    return max(1, 256 // max(1, sizeof[type]()))


@value
@__either_order
struct InlinedFixedVector[type: AnyType, size: Int = _default_inline_size[type]()](Sized, CollectionElement):
    """A vector that keeps its first `size` elements in place and allocates room for the rest."""

    alias static_size = size
    """The number of elements kept in place."""

    var static_data: StaticTuple[size, type]
    """The first elements."""
    var dynamic_data: Pointer[type]
    """The other elements."""
    var current_size: Int
    """The number of elements."""
    var capacity: Int
    """The number of elements that there is room for."""

    @explicit
    fn __init__(inout self, capacity: Int):
        """Makes an empty vector with room for `capacity` elements."""
        constrained[_is_trivial[type](), "a fixed vector holds trivial types only: use DynamicVector"]()
        self.static_data = StaticTuple[size, type]()
        self.dynamic_data = Pointer[type]()
        if capacity > size:
            self.dynamic_data = _allocate_elements[type, is_owned=False](capacity - size)
        self.current_size = 0
        self.capacity = capacity

    fn _del_old(self):
        """Frees the allocated storage."""
        self.dynamic_data.free()

    fn deepcopy(self) -> Self:
        """Returns a copy with storage of its own."""
        var copy = Self(self.capacity)
        copy.static_data = self.static_data
        _copy_elements(copy.dynamic_data, self.dynamic_data, max(self.current_size - size, 0))
        copy.current_size = self.current_size
        return copy^

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return self.current_size

    @always_inline
    fn __refitem__(self, i: Int) -> Pointer[type]:
        """`v[i]` is one of the elements."""
        _check_index(i, max(size, self.capacity), "capacity")
        return (i < size)._select(self.static_data._data() + i, self.dynamic_data + (i - size))

    @always_inline
    fn __getitem__(self, i: Int) -> type:
        """Returns an element."""
        return self.__refitem__(i).load()

    @always_inline
    fn __setitem__(inout self, i: Int, value: type):
        """Replaces an element."""
        self.__refitem__(i).store(value)

    @always_inline
    fn __iter__(self) -> _InlinedIterator[type, size]:
        """Iterates over the elements."""
        return _InlinedIterator[type, size](self, 0)

    @always_inline
    fn append(inout self, value: type):
        """Adds an element at the end."""
        if self.current_size >= max(size, self.capacity):
            _fail("cannot append to a fixed vector that is full")
        self[self.current_size] = value
        self.current_size += 1

    @always_inline
    fn clear(inout self):
        """Removes every element."""
        self.current_size = 0


@value
struct _InlinedIterator[T: AnyType, size: Int]:
    var vector: InlinedFixedVector[T, size]
    var index: Int

    @always_inline
    fn __len__(self) -> Int:
        return len(self.vector) - self.index

    @always_inline
    fn __next__(inout self) -> T:
        self.index += 1
        return self.vector[self.index - 1]
