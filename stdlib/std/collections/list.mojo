"""A sequence that can grow."""

from std._bridge import fail
from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher
from std.iter.protocol import _ItemOf, _LendingIterator, _SelfIterable
from std.memory.alloc import Allocation, Layout, unsafe_alloc
from std.memory.memory import _copy_items, _destroy_items, _move_items, _size_of
from std.python.conversions import ConvertibleToPython, PythonObject
from std.testing.prop.strategy import Strategy
from std.testing.prop.strategy.list_strategy import _ListStrategy


@__field_alias("capacity", "_capacity")
struct List[T: AnyType](
    Boolable,
    Copyable where conforms_to(T, Copyable),
    Deinitable where conforms_to(T, Deinitable),
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    Writable where conforms_to(T, Writable),
    Defaultable,
    Iterable,
    IterableOwned where conforms_to(T, Deinitable),
    Sized,
    _Reversible,
    ConvertibleToPython where conforms_to(T, ConvertibleToPython),
):
    """Values of one type, in order. A change of its length invalidates references to them.

    ```mojo
    var primes: List[Int] = [2, 3, 5]
    primes.append(7)
    print(primes, primes[1:3], 4 in primes)
    ```

    ```output
    [2, 3, 5, 7] [3, 5] False
    ```
    """

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _ListIterator[Self.T, origin, 1]
    """Its iterator."""
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _ListIterator[Self.T, origin, -1]
    """Its backward iterator."""
    comptime IteratorOwnedType = _OwningIterator[Self.T]
    """The iterator that consumes it."""

    var _data: Pointer[Self.T, MutUntrackedOrigin]
    var _len: Int
    var _capacity: Int

    @always_inline
    def __init__(out self):
        """Makes an empty list, without allocating."""
        self = __from_fields[Self](Pointer[Self.T, MutUntrackedOrigin].unsafe_dangling(), 0, 0)

    @always_inline
    def __init__(out self, *, capacity: Int):
        """Makes an empty list with room for so many elements."""
        self = Self()
        self.reserve(capacity)

    def __init__(out self, *, length: Int, fill: Self.T) where conforms_to(Self.T, Copyable):
        """Makes a list of copies of one value."""
        self = Self()
        self.resize(length, fill)

    def __init__[F: def(Int) -> Self.T](out self, *, length: Int, fill_with: F):
        """Makes each element in place, from a function of its index."""
        self = Self(unsafe_uninit_length=length)
        for i in range(length):
            __get_address_as_uninit_lvalue((self._data + i).address) = fill_with(i)

    def __init__(out self, *, unsafe_uninit_length: Int):
        """Leaves the elements for the caller to initialize."""
        self = Self(capacity=unsafe_uninit_length)
        self._len = unsafe_uninit_length

    @__fallback
    def __init__(out self, var *values: Self.T, __list_literal__: NoneType = None):
        """Takes the values."""
        self = Self(unsafe_uninit_length=len(values))
        values^._move_to(self._data)

    def __init__(out self, span: Span[Self.T, _]) where conforms_to(Self.T, Copyable):
        """Copies the elements of a view."""
        self = Self()
        self.extend(span)

    def __init__[I: Iterable, //](out self: List[_ItemOf[I]], ref iterable: I):
        """Collects the items of an iterable."""
        self = {}
        self._collect(iter(iterable))

    def __init__[I: IterableOwned, //](out self: List[I.IteratorOwnedType.Element], var iterable: I):
        """Collects the items of an iterable, consuming it."""
        self = {}
        self._collect(iter(iterable^))

    def _collect(mut self, var items: Some[Iterator]):
        try:
            while True:
                self.append(rebind_var[Self.T](next(items)))
        except:
            pass

    def __init__(out self, *, copy: Self) where conforms_to(Self.T, Copyable):
        """Copies each element."""
        self = Self(Span(copy))

    def __deinit__(deinit self):
        _destroy_items(self._data, self._len)
        if self._capacity > 0:
            self._data.unsafe_free()

    def deinit_with(deinit self, finish: Some[def (var Self.T) -> None], /):
        """Ends the list by handing each element over."""
        for i in range(self._len):
            (self._data + i).unsafe_deinit_pointee_with(finish)
        if self._capacity > 0:
            self._data.unsafe_free()

    @always_inline
    def __len__(self) -> Int:
        return self._len

    @always_inline
    def __bool__(self) -> Bool:
        return self._len > 0

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[__interior_of(self)] Self.T:
        return self._data[unsafe_offset = _checked_index(idx, self._len)]

    @always_inline
    def __getitem__(ref self, slice: ContiguousSlice) -> Span[Self.T, __interior_of(self)]:
        return Span(unsafe_ptr=self._data.unsafe_origin_cast[__interior_of(self)](), length=self._len)[slice]

    def __getitem__(self, slice: Slice) -> Self where conforms_to(Self.T, Copyable):
        var start, end, step = slice.indices(self._len)
        return [self.unsafe_get(i).copy() for i in range(start, end, step)]

    @always_inline
    def unsafe_get(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        """Returns an element, checking neither the index nor that the list stays as it is."""
        return self._data[unsafe_offset=idx]

    @always_inline
    def unsafe_set(mut self, idx: Int, var value: Self.T):
        """Replaces an element, without checking the index."""
        self._data[unsafe_offset=idx] = value^

    @always_inline
    def capacity(self) -> Int:
        """Returns how many elements it has room for."""
        return self._capacity

    def byte_length(self) -> Int:
        """Returns the size of the elements together."""
        return self._len * _size_of[Self.T]()

    def steal_data(mut self) -> Pointer[Self.T, MutUntrackedOrigin]:
        """Gives up its memory and the elements in it, which the caller must free, and becomes empty."""
        self.reserve(1)
        self._len = 0
        self._capacity = 0
        return self._data

    def unsafe_take_allocation(mut self) -> Allocation[Self.T]:
        """Gives up its memory, with the elements still in it, and is left empty."""
        var layout = Layout[Self.T](count=self._capacity)
        return {unsafe_owned_ptr = self.steal_data(), layout = layout}

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns the address of the first element."""
        return self._data.unsafe_origin_cast[origin_of(self)]()

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {Pointer(to=self), 0}

    @always_inline
    def __iter__(var self) -> _OwningIterator[Self.T]:
        return {self^, 0}

    @always_inline
    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {Pointer(to=self), self._len - 1}

    @always_inline
    def reserve(mut self, capacity: Int):
        """Makes room for so many elements in all."""
        if capacity > self._capacity:
            self._reallocate(capacity)

    @always_inline
    def _reserve_for[I: AnyType](mut self, iterator: I):
        """A comprehension starts with this. An error may end it early, so it does not ask for much memory."""
        comptime if conforms_to(I, Sized):
            self.reserve(min(len(iterator), 1 << 20))

    @always_inline
    def _annotate_increase(self, n: Int = 1):
        """Libraries announce growth with this to an address sanitizer. Checked mode needs no such notice."""
        pass

    @always_inline
    def _reallocate(mut self, capacity: Int):
        self._data = _relocated(self._data, self._len, self._capacity > 0, capacity)
        self._capacity = capacity

    @always_inline
    def _make_room(mut self, count: Int):
        if self._len + count > self._capacity:
            self._reallocate(max(self._len + count, 2 * self._capacity))

    @always_inline
    def append(mut self, var value: Self.T):
        """Adds a value at the end."""
        self._make_room(1)
        (self._data + self._len).unsafe_write(value^)
        self._len += 1

    def insert(mut self, i: Int, var value: Self.T):
        """Adds a value before the one at an index."""
        var at = _checked_index(i, self._len + 1)
        self._make_room(1)
        _move_items(self._data + at + 1, self._data + at, self._len - at)
        (self._data + at).unsafe_write(value^)
        self._len += 1

    def extend(mut self, deinit other: Self):
        """Moves another list's elements to the end."""
        self._make_room(other._len)
        _move_items(self._data + self._len, other._data, other._len)
        self._len += other._len
        if other._capacity > 0:
            other._data.unsafe_free()

    def extend(mut self, elements: Span[Self.T, _]) where conforms_to(Self.T, Copyable):
        """Copies a view's elements to the end."""
        self._make_room(len(elements))
        _copy_items(self._data + self._len, elements.unsafe_ptr(), len(elements))
        self._len += len(elements)

    def extend[dtype: DType, //](mut self: List[Scalar[dtype]], value: SIMD[dtype, _], *, count: Int = -1):
        """Adds a vector's lanes at the end: the first `count`, or all."""
        for i in range(count if count >= 0 else len(value)):
            self.append(value[i])

    @always_inline
    def pop(mut self) -> Self.T:
        """Removes the last element, and returns it."""
        if self._len == 0:
            fail("cannot pop from an empty list")
        self._len -= 1
        return (self._data + self._len).unsafe_take_pointee()

    def pop(mut self, i: Int) -> Self.T:
        """Removes the element at an index, and returns it."""
        var at = _checked_index(i, self._len)
        var value = (self._data + at).unsafe_take_pointee()
        self._len -= 1
        _move_items(self._data + at, self._data + at + 1, self._len - at)
        return value^

    def resize(mut self, length: Int, fill: Self.T) where conforms_to(Self.T, Copyable):
        """Drops elements from the end, or adds copies of a value."""
        self.shrink(min(length, self._len))
        self._make_room(length - self._len)
        for i in range(self._len, length):
            (self._data + i).unsafe_write(copy=fill)
        self._len = length

    def resize(mut self, *, new_size: Int, value: Self.T) where conforms_to(Self.T, Copyable):
        """Resizes with the earlier names of the arguments."""
        self.resize(new_size, value)

    def resize(mut self, *, unsafe_uninit_length: Int):
        """Drops elements from the end, or adds some for the caller to initialize."""
        self.shrink(min(unsafe_uninit_length, self._len))
        self._make_room(unsafe_uninit_length - self._len)
        self._len = unsafe_uninit_length

    def shrink(mut self, length: Int):
        """Drops the elements from an index on."""
        var kept = _checked_index(length, self._len + 1)
        _destroy_items(self._data + kept, self._len - kept)
        self._len = kept

    def clear(mut self):
        """Removes every element, and keeps the room."""
        self.shrink(0)

    def reverse(mut self):
        """Reverses the order of the elements."""
        Span(self).reverse()

    @always_inline
    def swap_elements(mut self, elt_idx_1: Int, elt_idx_2: Int):
        """Exchanges two elements."""
        Span(self).unsafe_swap_elements(_checked_index(elt_idx_1, self._len), _checked_index(elt_idx_2, self._len))

    def count(self, value: Self.T) -> Int where conforms_to(Self.T, Equatable):
        """Returns how many elements equal a value."""
        var count = 0
        for item in self:
            count += Int(item == value)
        return count

    def try_index(
        self, value: Self.T, start: Int = 0, stop: Optional[Int] = None
    ) -> Optional[Int] where conforms_to(Self.T, Equatable):
        """Returns the index of the first element that equals a value, if there is one."""
        var first, end, _ = Slice(start, stop, None).indices(self._len)
        for i in range(first, end):
            if self.unsafe_get(i) == value:
                return i
        return None

    def index(
        self, value: Self.T, start: Int = 0, stop: Optional[Int] = None
    ) raises -> Int where conforms_to(Self.T, Equatable):
        """Returns the index of the first element that equals a value. Raises if there is none."""
        var found = self.try_index(value, start, stop)
        if not found:
            raise Error("ValueError: Given element is not in list")
        return found.unsafe_value()

    def __mul__(self, times: Int, out repeated: Self) where conforms_to(Self.T, Copyable):
        repeated = Self(capacity=self._len * times)
        for _ in range(times):
            repeated.extend(Span(self))

    def __imul__(mut self, times: Int) where conforms_to(Self.T, Copyable):
        self = self * times

    def __add__(self, var other: Self) -> Self where conforms_to(Self.T, Copyable):
        var joined = self.copy()
        joined.extend(other^)
        return joined^

    @always_inline
    def __iadd__(mut self, var other: Self):
        self.extend(other^)

    @always_inline
    def __eq__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        return Span(self) == Span(other)

    @always_inline
    @staticmethod
    def strategy[S: Strategy, //](var elements: S, *, min_len: Int = 0, max_len: Int = Int.MAX) -> _ListStrategy[S]:
        """Makes lists for a property test, of the values that another strategy makes."""
        return {elements^, min_len, max_len}

    def __contains__(self, value: Self.T) -> Bool where conforms_to(Self.T, Equatable):
        return value in Span(self)

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        Span(self).__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the elements in brackets."""
        Span(self).write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its elements."""
        Span(self)._write_repr_as(reflect[Self].name(), writer)

    def to_python_object(var self) raises -> PythonObject where conforms_to(Self.T, ConvertibleToPython):
        """Returns it as a Python `list`."""
        var result: PythonObject = []
        for var item in self^:
            result.append(item^.to_python_object())
        return result


@fieldwise_init
struct _ListIterator[mut: Bool, //, T: AnyType, origin: Origin[mut=mut], step: Int](
    Sized, TrivialRegisterPassable, _LendingIterator, _SelfIterable
):
    """It goes by index, so the list may change between turns."""

    comptime Element = Self.T

    var list: Pointer[List[Self.T], Self.origin]
    var position: Int

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[__interior_of(Self.origin)] Self.T:
        var at = self.position
        if (Self.step < 0 and at < 0) or at >= len(self.list[]):
            raise StopIteration()
        self.position += Self.step
        return self.list[].unsafe_get(at)

    @always_inline
    def __len__(self) -> Int:
        return max(0, len(self.list[]) - self.position if Self.step > 0 else self.position + 1)

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)


@fieldwise_init
struct _OwningIterator[T: AnyType](Sized, _SelfIterable):
    comptime Element = Self.T

    var list: List[Self.T]
    var position: Int
    """The elements before it have been moved out."""

    def __deinit__(deinit self):
        _destroy_items(self.list._data + self.position, len(self))
        self.list._len = 0

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.T:
        if self.position == len(self.list):
            raise StopIteration()
        self.position += 1
        return (self.list._data + (self.position - 1)).unsafe_take_pointee()

    @always_inline
    def __len__(self) -> Int:
        return len(self.list) - self.position

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)


@no_inline
def _relocated[
    T: AnyType, //
](old: Pointer[T, MutUntrackedOrigin], count: Int, is_allocated: Bool, capacity: Int) -> type_of(old):
    """Moves items to new storage. It takes no list, so that one which grows in a loop can stay in registers."""
    var data = unsafe_alloc[T](capacity)
    _move_items(data, old, count)
    if is_allocated:
        old.unsafe_free()
    return data
