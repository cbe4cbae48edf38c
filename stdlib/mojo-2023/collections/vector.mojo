"""The vector that grows."""

from builtin._reflection import _feature, _is_trivial
from builtin.debug_assert import _check_index
from builtin.traits import CollectionElement
from memory.unsafe import _Extent
from runtime._host import _fail

from ._elements import (
    _allocate_elements,
    _copy_elements,
    _destroy_elements,
    _elements_text,
    _find_element,
    _ReferenceIterator,
    _relocated,
    _reverse_elements,
)
from ._fixed_vectors import InlinedFixedVector, UnsafeFixedVector


@__c_string
struct DynamicVector[type: AnyType](Sized, CollectionElement):
    """A sequence that grows at its end. Indices are not checked.

    In edition 0.5, copies of a vector of trivial elements share its storage, which only `_del_old` frees: use
    `deepcopy` for an independent one. Every other vector copies its elements and frees itself.
    """

    alias _owns_storage = _feature["vectors_own_storage"]() or not _is_trivial[type]()

    var data: Pointer[type]
    """The first element."""
    var size: Int
    """The number of elements."""
    var capacity: Int
    """The number of elements that there is room for."""

    @always_inline
    fn __init__(inout self):
        """Makes an empty vector."""
        self.data = Pointer[type]()
        self.size = 0
        self.capacity = 0

    @explicit
    @always_inline
    fn __init__(inout self, capacity: Int):
        """Makes an empty vector with room for `capacity` elements."""
        self.data = _allocate_elements[type, Self._owns_storage](capacity)
        self.size = 0
        self.capacity = capacity

    @always_inline
    fn __init__(inout self, pointer: Pointer[type], size: Int):
        """Takes over `size` elements in memory from `Pointer.alloc`."""
        self.data = pointer
        self.size = size
        self.capacity = size

    @always_inline
    fn __copyinit__(inout self, existing: Self):
        """Copies the elements, or in edition 0.5 shares them if they are trivial."""

        @parameter
        if Self._owns_storage:
            self = existing.deepcopy()
        else:
            self.data = existing.data
            self.size = existing.size
            self.capacity = existing.capacity

    @always_inline
    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the elements of `existing`."""
        self.data = existing.data
        self.size = existing.size
        self.capacity = existing.capacity

    @always_inline
    fn __del__(owned self):
        """Destroys the elements and frees their storage, unless it may be shared."""

        @parameter
        if Self._owns_storage:
            _destroy_elements(self.data, self.size)
            self.data.free()

    fn _del_old(self):
        """Frees storage that the destructor does not."""

        @parameter
        if not Self._owns_storage:
            self.data.free()

    fn deepcopy(self) -> Self:
        """Returns a copy with storage of its own."""
        var copy = Self(self.capacity)
        _copy_elements(copy.data, self.data, self.size)
        copy.size = self.size
        return copy^

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return self.size

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether there are any elements."""
        return self.size > 0

    @always_inline
    fn __refitem__(self, i: Int) -> Pointer[type]:
        """`v[i]` is one of the elements."""

        # Programs fill the room reserved for trivial elements by index, without changing the length.
        @parameter
        if _is_trivial[type]():
            _check_index(i, self.capacity, "capacity")
        else:
            _check_index(i, self.size)
        return self.data.offset(i)

    @always_inline
    fn __getitem__(self, i: Int) -> type:
        """Returns a copy of an element."""
        return self.__refitem__(i).load()

    @always_inline
    fn __setitem__(inout self, i: Int, owned value: type):
        """Replaces an element."""
        __get_address_as_lvalue(self.__refitem__(i).address) = value^

    @__lends
    @always_inline
    fn __iter__(self) -> _ReferenceIterator[type]:
        """Iterates over references to the elements: `item[]` is the element."""
        return _ReferenceIterator[type](Pointer[Self](__get_lvalue_as_address(self)).bitcast[_Extent](), 0, self.size)

    fn __contains__(self, value: type) -> Bool:
        """Whether an element equals `value`."""
        return _find_element(self.data, self.size, value) >= 0

    fn __str__(self) -> String:
        """Returns text such as `[1, 2, 3]`."""
        return _elements_text(self.data, self.size)

    @always_inline
    fn push_back(inout self, owned value: type):
        """Adds an element at the end."""
        if self.size == self.capacity:
            self._reallocate(max(1, 2 * self.capacity))
        self.data.store(self.size, value^)
        self.size += 1

    @always_inline
    fn append(inout self, owned value: type):
        """Adds an element at the end."""
        self.push_back(value^)

    fn extend(inout self, other: Self):
        """Adds copies of another vector's elements at the end."""
        let count = other.size
        if self.size + count > self.capacity:
            self._reallocate(max(self.size + count, 2 * self.capacity))
        _copy_elements(self.data + self.size, other.data, count)
        self.size += count

    @always_inline
    fn pop_back(inout self) -> type:
        """Removes and returns the last element. In edition 0.7, a vector under a quarter full halves its capacity."""
        if self.size == 0:
            _fail("cannot pop from an empty vector")
        self.size -= 1
        let last = (self.data + self.size).take_value()

        @parameter
        if _feature["vectors_own_storage"]():
            if 4 * self.size < self.capacity and self.capacity > 1:
                self._reallocate(self.capacity // 2)
        return last^

    fn reserve(inout self, new_capacity: Int):
        """Makes room for at least `new_capacity` elements."""
        if new_capacity > self.capacity:
            self._reallocate(new_capacity)

    fn resize(inout self, size: Int):
        """Sets the length. New elements, which must be of a trivial type, are uninitialized."""

        @parameter
        if not _is_trivial[type]():
            if size > self.size:
                _fail("resize needs a value for the new elements")
        self.reserve(size)
        _destroy_elements(self.data + size, self.size - size)
        self.size = size

    fn resize(inout self, size: Int, owned value: type):
        """Sets the length. New elements are copies of `value`."""
        self.reserve(size)
        for i in range(self.size, size):
            self.data.store(i, value)
        _destroy_elements(self.data + size, self.size - size)
        self.size = size

    fn reverse(inout self):
        """Reverses the order of the elements."""
        _reverse_elements(self.data, self.size)

    @always_inline
    fn clear(inout self):
        """Removes every element and keeps the capacity."""
        _destroy_elements(self.data, self.size)
        self.size = 0

    fn steal_data(inout self) -> Pointer[type]:
        """Gives the storage and its elements to the caller, leaving the vector empty."""
        let storage = self.data
        self.data = Pointer[type]()
        self.size = 0
        self.capacity = 0
        return storage

    @always_inline
    fn _reallocate[is_sole_owner: Bool = False](inout self, capacity: Int):
        """Storage that may be shared is left alone, so that copies of the vector stay usable."""
        self.data = _relocated[type, Self._owns_storage or is_sole_owner](self.data, self.size, capacity)
        self.capacity = capacity
