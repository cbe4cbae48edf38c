"""A view of adjacent values."""

from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher
from std.iter.protocol import _LendingIterator, _SelfIterable
from std.memory.memory import _destroy_items

comptime MutSpan[T: AnyType, origin: MutOrigin] = Span[T, origin]
"""A view that allows changes."""
comptime ImmSpan[T: AnyType, origin: ImmOrigin] = Span[T, origin]
"""A read-only view."""


@deprecated(use=ImmSpan)
comptime ImmutSpan = ImmSpan
"""The earlier name of `ImmSpan`."""


struct Span[mut: Bool, //, T: AnyType, origin: Origin[mut=mut]](
    Boolable,
    Defaultable,
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    Writable where conforms_to(T, Writable),
    Iterable,
    Sized,
    TrivialRegisterPassable,
    _Reversible,
):
    """Refers to adjacent values that something else owns."""

    comptime IteratorType[m: Bool, //, o: Origin[mut=m]] = _SpanIterator[Self.T, Self.origin, 1]
    """Its iterator."""
    comptime ReversedType[m: Bool, //, o: Origin[mut=m]] = _SpanIterator[Self.T, Self.origin, -1]
    """Its backward iterator."""

    var _data: Pointer[Self.T, Self.origin]
    var _length: Int

    @always_inline
    def __init__(out self):
        """Makes an empty view."""
        self = __from_fields[Self](Pointer[Self.T, Self.origin].unsafe_dangling(), 0)

    @always_inline
    def __init__(out self, *, unsafe_ptr: Pointer[Self.T, Self.origin], length: Int):
        """Views `length` values from an address."""
        self = __from_fields[Self](unsafe_ptr, length)

    @always_inline
    def __init__(out self, *, ptr: Pointer[Self.T, Self.origin], length: Int):
        """Views `length` values from an address."""
        self = __from_fields[Self](ptr, length)

    @__views_interior
    @implicit
    @always_inline
    def __init__(out self, ref[Self.origin] list: List[Self.T]):
        """Views a list."""
        self = __from_fields[Self](list._data, len(list))

    @implicit
    @always_inline
    def __init__[size: Int, //](out self, ref[Self.origin] array: Array[Self.T, size]):
        """Views an array."""
        self = __from_fields[Self](array.unsafe_ptr(), size)

    @always_inline
    def __len__(self) -> Int:
        return self._length

    @always_inline
    def __bool__(self) -> Bool:
        return self._length > 0

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> ref[Self.origin] Self.T:
        return self._data[unsafe_offset = _checked_index(idx, self._length)]

    @always_inline
    def __getitem__(self, slice: ContiguousSlice) -> Self:
        var start, end = slice.indices(self._length)
        return Self(unsafe_ptr=self._data + start, length=end - start)

    @always_inline
    def unsafe_get(self, idx: Some[Indexer]) -> ref[Self.origin] Self.T:
        """Returns an element, without checking the index."""
        return self._data[unsafe_offset=idx]

    @always_inline
    def unsafe_ptr(self) -> Pointer[Self.T, Self.origin]:
        """Returns the address of the first element."""
        return self._data

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {self._data, self._length}

    @always_inline
    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {self._data + (self._length - 1), self._length}

    def __eq__(self, other: Span[Self.T, _]) -> Bool where conforms_to(Self.T, Equatable):
        if len(self) != len(other):
            return False
        for i in range(len(self)):
            if self.unsafe_get(i) != other.unsafe_get(i):
                return False
        return True

    @always_inline
    def __ne__(self, other: Span[Self.T, _]) -> Bool where conforms_to(Self.T, Equatable):
        return not self == other

    def __contains__(self, value: Self.T) -> Bool where conforms_to(Self.T, Equatable):
        for item in self:
            if item == value:
                return True
        return False

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        self._length.__hash__(hasher)
        for item in self:
            item.__hash__(hasher)

    @always_inline
    def as_ref(self) -> Pointer[Self.T, Self.origin]:
        """Points to the first element."""
        return self._data

    @always_inline
    def as_imm(self) -> Span[Self.T, ImmOrigin(Self.origin)]:
        """Returns a read-only view."""
        return self

    @deprecated(use=as_imm)
    @always_inline
    def get_immutable(self) -> Span[Self.T, ImmOrigin(Self.origin)]:
        """The earlier name of `as_imm`."""
        return self

    @always_inline
    def unsafe_subspan(self, *, offset: Int, length: Int) -> Self:
        """Returns a part, without checking that it lies within."""
        return Self(unsafe_ptr=self._data + offset, length=length)

    def copy_from(self, other: Span[Self.T, _]) where Self.mut and conforms_to(Self.T, Copyable):
        """Sets each element to a copy of another view's, which must be as long."""
        debug_assert["safe"](len(self) == len(other), "the two spans must have the same length")
        for i in range(self._length):
            self._data._untracked()[unsafe_offset=i] = other.unsafe_get(i).copy()

    def swap_elements(self, a: Int, b: Int) raises where Self.mut:
        """Exchanges two elements. Raises if there are no such."""
        if not (0 <= a < self._length and 0 <= b < self._length):
            raise Error("index out of bounds (length: ", self._length, ", a: ", a, ", b: ", b, ")")
        self.unsafe_swap_elements(a, b)

    @always_inline
    def unsafe_swap_elements(self, a: Int, b: Int) where Self.mut:
        """Exchanges two elements, without checking the indices."""
        (self._data + a).swap_pointees(self._data + b)

    def reverse(self) where Self.mut:
        """Reverses the order of the elements."""
        for i in range(self._length // 2):
            self.unsafe_swap_elements(i, self._length - 1 - i)

    def unsafe_deinit_elements(self) where Self.mut:
        """Destroys every element, and leaves the places empty."""
        _destroy_items(self._data, self._length)

    def apply[
        dtype: DType, //
    ](self: Span[mut=True, Scalar[dtype], _], function: Some[def[w: Int](SIMD[dtype, w]) -> SIMD[dtype, w]]):
        """Replaces each number by a function's result for it."""
        for ref number in self:
            number = function(number)

    def apply[
        dtype: DType, //
    ](
        self: Span[mut=True, Scalar[dtype], _],
        function: Some[def[w: Int](SIMD[dtype, w]) -> SIMD[dtype, w]],
        *,
        cond: Some[def[w: Int](SIMD[dtype, w]) -> SIMD[DType.bool, w]],
    ):
        """Replaces each number that meets a condition by a function's result for it."""
        for ref number in self:
            if cond(number):
                number = function(number)

    def count[
        dtype: DType, //
    ](self: Span[Scalar[dtype], _], cond: Some[def[w: Int](SIMD[dtype, w]) -> SIMD[DType.bool, w]]) -> Int:
        """Returns how many numbers meet a condition."""
        var count = 0
        for number in self:
            count += Int(cond(number))
        return count

    def binary_search_by(self, compare: Some[def(Self.T) -> Int]) -> Optional[Int]:
        """Finds an element for which `compare` gives zero. It must be negative before that one, and positive after."""
        var low = 0
        var high = self._length
        while low < high:
            var middle = (low + high) >> 1
            var order = compare(self.unsafe_get(middle))
            if order == 0:
                return middle
            if order < 0:
                low = middle + 1
            else:
                high = middle
        return None

    def binary_search_by[compare: def(Self.T) thin -> Int](self) -> Optional[Int]:
        """Searches with a function that is given as a parameter."""
        return self.binary_search_by(compare)

    def fill(self, value: Self.T) where Self.mut and conforms_to(Self.T, Copyable):
        """Sets every element."""
        for i in range(self._length):
            self._data._untracked()[unsafe_offset=i] = __copy(value)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the elements in brackets."""
        writer.write_string("[")
        for i in range(self._length):
            if i > 0:
                writer.write_string(", ")
            self.unsafe_get(i).write_to(writer)
        writer.write_string("]")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its elements."""
        self._write_repr_as(String("Span[mut=", Self.mut, ", ", reflect[Self.T].name(), "]"), writer)

    def _write_repr_as(self, name: StringSpan, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        writer.write(name, "([")
        for i in range(self._length):
            if i > 0:
                writer.write_string(", ")
            self.unsafe_get(i).write_repr_to(writer)
        writer.write_string("])")


struct _SpanIterator[mut: Bool, //, T: AnyType, origin: Origin[mut=mut], step: Int](
    Sized, TrivialRegisterPassable, _LendingIterator, _SelfIterable
):
    comptime Element = Self.T

    var first: Pointer[Self.T, Self.origin]
    var taken: Int
    var length: Int

    @always_inline
    def __init__(out self, first: Pointer[Self.T, Self.origin], length: Int):
        self.first = first
        self.taken = 0
        self.length = length

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[Self.origin] Self.T:
        if self.taken >= self.length:
            raise StopIteration()
        var current = self.first + self.taken * Self.step
        self.taken += 1
        return current[]

    @always_inline
    def __len__(self) -> Int:
        return self.length - self.taken

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)
