"""A fixed number of values, held in place."""

from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher
from std.iter.protocol import _SelfIterable
from std.memory.lifecycle import MaybeUninit, forget_deinit
from std.memory.memory import _copy_items, _destroy_items, _move_items, _needs_code, _size_of
from std.memory.span import _SpanIterator


@deprecated(use=Array)
comptime InlineArray = Array
"""The earlier name of `Array`."""


@__parameter_alias("size", "length")
struct Array[T: AnyType, length: Int](
    Copyable where conforms_to(T, Copyable),
    Comparable where conforms_to(T, Comparable),
    Defaultable where conforms_to(T, Defaultable),
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    Writable where conforms_to(T, Writable),
    Iterable,
    IterableOwned where conforms_to(T, Movable) and conforms_to(T, Deinitable),
    Sized,
    _Reversible,
):
    """`length` values of one type. It is what `[1, 2, 3]` makes where no other type is expected."""

    comptime size = Self.length
    """The number of elements."""
    comptime ElementType = Self.T
    """The type of the elements."""
    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _SpanIterator[Self.T, origin, 1]
    """Its iterator."""
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _SpanIterator[Self.T, origin, -1]
    """Its backward iterator."""
    comptime IteratorOwnedType = _OwningIterator[Self.T, Self.length]
    """The iterator that consumes it."""

    var _items: __mlir_type[`!pop.array<`, Self.length, `, `, Self.T, `>`]

    @always_inline
    def __init__(out self, *, uninitialized: Bool):
        """Leaves the elements for the caller to initialize."""
        self = __mlir_op.`kindling.undef`[_type=Self]()

    def __init__(out self, *, fill: Self.T) where conforms_to(Self.T, Copyable):
        """Makes each element a copy of one value."""
        self = Self(uninitialized=True)
        comptime if _size_of[Self.T]() > 0 or _needs_code[Self.T, "copy"]:
            for i in range(Self.length):
                (self.unsafe_ptr() + i).unsafe_write(copy=fill)

    def __init__(out self, *, fill_with: Some[def(Int) -> Self.T]):
        """Makes each element in place, from a function of its index."""
        self = Self(uninitialized=True)
        for i in range(Self.length):
            __get_address_as_uninit_lvalue((self.unsafe_ptr() + i).address) = fill_with(i)

    def __init__(out self) where conforms_to(Self.T, Defaultable):
        """Gives each element its default value."""
        self = Self(fill_with=lambda (i: Int) -> Self.T: Self.T())

    def __init__(out self, *, var unsafe_assume_initialized: Array[MaybeUninit[Self.T], Self.length]):
        """Takes the values out of places that must all hold one."""
        self = Self(uninitialized=True)
        _move_items(self.unsafe_ptr(), unsafe_assume_initialized.unsafe_ptr().unsafe_bitcast[Self.T](), Self.length)

    @always_inline
    def __init__(out self, var *values: Self.T, __list_literal__: NoneType = None):
        """Takes one value for each element."""
        debug_assert["safe"](len(values) == Self.length, "an array needs one value for each element")
        self = Self(uninitialized=True)
        values^._move_to(self.unsafe_ptr())

    def deinit_with(var self, finish: Some[def(var Self.T) -> None], /):
        """Ends the array by handing each element over."""
        for i in range(Self.length):
            (self.unsafe_ptr() + i).unsafe_deinit_pointee_with(finish)
        self^._forget()

    @always_inline
    def _forget(deinit self):
        forget_deinit(self._items^)

    def concat[more: Int, //](var self, var other: Array[Self.T, more], out joined: Array[Self.T, Self.length + more]):
        """Moves its elements and another array's into one."""
        joined = {uninitialized = True}
        _move_items(joined.unsafe_ptr(), self.unsafe_ptr(), Self.length)
        _move_items(joined.unsafe_ptr() + Self.length, other.unsafe_ptr(), more)
        self^._forget()
        other^._forget()

    def repeat[times: Int](self, out repeated: Array[Self.T, Self.length * times]) where conforms_to(Self.T, Copyable):
        """Returns its elements several times over."""
        repeated = {uninitialized = True}
        for i in range(times):
            _copy_items(repeated.unsafe_ptr() + i * Self.length, self.unsafe_ptr(), Self.length)

    def repeat[
        times: Int
    ](var self, out repeated: Array[Self.T, Self.length * times]) where conforms_to(Self.T, Copyable) and times > 0:
        """Returns its elements several times over, moving them the last time."""
        repeated = {uninitialized = True}
        for i in range(times - 1):
            _copy_items(repeated.unsafe_ptr() + i * Self.length, self.unsafe_ptr(), Self.length)
        _move_items(repeated.unsafe_ptr() + (times - 1) * Self.length, self.unsafe_ptr(), Self.length)
        self^._forget()

    @always_inline
    def __len__(self) -> Int:
        return Self.length

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        return self.unsafe_get(_checked_index(idx, Self.length))

    @always_inline
    def __getitem__(ref self, slice: ContiguousSlice) -> Span[Self.T, origin_of(self)]:
        return Span(self)[slice]

    @always_inline
    def unsafe_get(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        """Returns an element, without checking the index."""
        return self.unsafe_ptr()[unsafe_offset=idx]

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns the address of the first element."""
        return Pointer(to=self).unsafe_bitcast[Self.T]()

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {self.unsafe_ptr(), Self.length}

    @always_inline
    def __iter__(var self) -> Self.IteratorOwnedType where conforms_to(Self.T, Movable):
        return {{self^}, 0}

    @always_inline
    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {self.unsafe_ptr() + (Self.length - 1), Self.length}

    @always_inline
    def __eq__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        return Span(self) == Span(other)

    def __lt__(self, other: Self) -> Bool where conforms_to(Self.T, Comparable):
        for i in range(Self.length):
            if self.unsafe_get(i) != other.unsafe_get(i):
                return self.unsafe_get(i) < other.unsafe_get(i)
        return False

    @always_inline
    def __contains__(self, value: Self.T) -> Bool where conforms_to(Self.T, Equatable):
        return value in Span(self)

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        for item in self:
            item.__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the elements in brackets."""
        Span(self).write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its elements."""
        Span(self)._write_repr_as(reflect[Self].name(), writer)


@fieldwise_init
struct _OwningIterator[T: AnyType, length: Int](Sized, _SelfIterable):
    comptime Element = Self.T

    var items: MaybeUninit[Array[Self.T, Self.length]]
    var position: Int
    """The elements before it have been moved out."""

    def __init__(out self, *, deinit move: Self):
        self = Self({}, move.position)
        _move_items(self.rest(), move.rest(), len(self))

    def __deinit__(deinit self):
        _destroy_items(self.rest(), len(self))

    @always_inline
    def rest(mut self) -> Pointer[Self.T, origin_of(self)]:
        return self.items.unsafe_ptr().unsafe_bitcast[Self.T]() + self.position

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.T:
        if self.position == Self.length:
            raise StopIteration()
        self.position += 1
        return (self.rest() - 1).unsafe_take_pointee()

    @always_inline
    def __len__(self) -> Int:
        return Self.length - self.position

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)
