"""Indices counted from the end, and slices were clamped."""

from std.builtin.variadics import OwnedVariadicList

from earlier.conversions import repr as old_repr
from earlier.traits import Representable


@always_inline
def from_start(position: Some[Indexer], length: Int) -> Int:
    var at = index(position)
    return at + length if at < 0 else at


def _items_text[T: AnyType](items: Span[T, _]) -> String:
    comptime assert conforms_to(T, Representable), "only a list of values that have '__repr__' converts to text"
    var text = String("[")
    for i in range(len(items)):
        text.write(", " if i > 0 else "", old_repr(items[i]))
    return text + "]"


@__extension(List)
struct ListMembers:
    def __init__(out self, *, var elements: OwnedVariadicList[Self.T]):
        self = Self(unsafe_uninit_length=len(elements))
        elements^._move_to(self.unsafe_ptr())

    @__when("of_2024")
    def __init__(out self, *, ptr: Pointer[Self.T, _], length: Int, capacity: Int):
        self = __from_fields[Self](ptr._untracked(), length, capacity)

    @__unless("of_2024")
    @implicit
    def __init__[origin: ImmOrigin, //](out self: List[String], pieces: List[StringSpan[origin]]):
        """`split` gave strings until 25.5."""
        self = [String(piece) for piece in pieces]

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        return Pointer(to=self[from_start(idx, len(self))])._untracked()[]

    def pop(mut self, i: Int) -> Self.T:
        return self.pop(from_start(i, len(self)))

    def insert(mut self, i: Int, var value: Self.T):
        self.insert(from_start(i, len(self)).clamp(0, len(self)), value^)

    def resize(mut self, new_size: Int):
        self.shrink(new_size)

    def __str__(self) -> String:
        return _items_text(Span(self))

    def __repr__(self) -> String:
        return _items_text(Span(self))

    @__when("of_2024")
    @always_inline
    def unsafe_ptr(self) -> Pointer[Self.T, MutUnsafeAnyOrigin]:
        return self.unsafe_ptr()._untracked()


@__extension(Span)
struct SpanMembers:
    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> ref[Self.origin] Self.T:
        return self[from_start(idx, len(self))]

    @always_inline
    def __getitem__(self, slice: Slice) -> Self:
        var start, end, step = slice.indices(len(self))
        debug_assert["safe"](step == 1, "a slice of a span cannot have a step")
        return self[start : max(start, end)]

    @always_inline
    def get_immutable(self) -> Span[Self.T, ImmOrigin(Self.origin)]:
        return self


@__extension(Array)
struct ArrayMembers:
    def __init__(out self, fill: Self.T, /) where conforms_to(Self.T, Copyable):
        self = Self(fill=fill)

    def __init__(out self, *, unsafe_uninitialized: Bool):
        self = Self(uninitialized=True)

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        return self[from_start(idx, Self.length)]


@__extension(Tuple)
struct TupleMembers:
    @always_inline
    def get[i: Int, T: AnyType](ref self) -> ref[self] T:
        return rebind[T](self[i])
