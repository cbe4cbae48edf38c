"""A fixed number of values, held in place."""

from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.hash.hash import Hasher
from std.memory.span import _SpanIterator


@deprecated(use=Array)
comptime InlineArray = Array
"""The earlier name of `Array`."""


struct Array[T: AnyType, length: Int](
    Copyable where conforms_to(T, Copyable),
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    Writable where conforms_to(T, Writable),
    Iterable,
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

    var _items: __mlir_type[`!pop.array<`, Self.length, `, `, Self.T, `>`]

    @always_inline
    def __init__(out self, *, uninitialized: Bool):
        """Leaves the elements for the caller to initialize."""
        self = __mlir_op.`kindling.undef`[_type=Self]()

    def __init__(out self, *, fill: Self.T) where conforms_to(Self.T, Copyable):
        """Makes each element a copy of one value."""
        self = Self(uninitialized=True)
        for i in range(Self.length):
            (self.unsafe_ptr() + i).unsafe_write(copy=fill)

    @always_inline
    def __init__(out self, var *values: Self.T, __list_literal__: NoneType = None):
        """Takes one value for each element."""
        debug_assert["safe"](len(values) == Self.length, "an array needs one value for each element")
        self = Self(uninitialized=True)
        values^._move_to(self.unsafe_ptr())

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
    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {self.unsafe_ptr() + (Self.length - 1), Self.length}

    @always_inline
    def __eq__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        return Span(self) == Span(other)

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
