"""Indices counted from the end, and slices were clamped."""

from std.builtin.variadics import OwnedVariadicList
from std.collections import Deque, LinkedList
from std.iter.protocol import _LendingIterator
from std.utils import IndexList, StaticTuple

from earlier.conversions import repr as old_repr
from earlier.indices import _integer
from earlier.traits import Representable


@always_inline
def from_start(position: Some[Indexer], length: Int) -> Int:
    var at = index(position)
    return at + length if at < 0 else at


def source_of[T: AnyType](value: T) -> String:
    comptime assert conforms_to(T, Representable), "only a collection of values that have '__repr__' converts to text"
    return old_repr(value)


def items_text(opening: String, var items: Some[_LendingIterator], closing: String) -> String:
    var parts = List[String]()
    try:
        while True:
            parts.append(source_of(items.__next__()))
    except:
        return opening + ", ".join(parts) + closing


@__extension(List)
struct ListMembers:
    def __init__(out self, *, var elements: OwnedVariadicList[Self.T]):
        self = Self(unsafe_uninit_length=len(elements))
        elements^._move_to(self.unsafe_ptr())

    @__when("of_2024")
    def __init__(out self, *, var variadic_list: OwnedVariadicList[Self.T]):
        self = Self(unsafe_uninit_length=len(variadic_list))
        variadic_list^._move_to(self.unsafe_ptr())

    @__when("of_2024")
    def __init__(out self, *, unsafe_pointer: Pointer[Self.T, _], size: Int, capacity: Int):
        self = __from_fields[Self](unsafe_pointer._untracked(), size, capacity)

    @__when("of_2024")
    def __init__(out self, *, ptr: Pointer[Self.T, _], length: Int, capacity: Int):
        self = __from_fields[Self](ptr._untracked(), length, capacity)

    # Text was no iterable, so it was the only element.

    @__when("of_2024")
    def __init__(out self: List[String], var text: String, /):
        self = [text^]

    @__when("of_2024")
    def __init__(out self: List[String], text: StringLiteral, /):
        self = [text]

    @__when("of_2024")
    def __init__[origin: ImmOrigin, //](out self: List[StringSpan[origin]], text: StringSpan[origin], /):
        self = [text]

    @__when("of_2024")
    def __init__(out self, text: StringLiteral, /) where Self.T == StaticString:
        self = [rebind_var[Self.T](StaticString(text))]

    @__unless("of_2024")
    @implicit
    def __init__[origin: ImmOrigin, //](out self: List[String], pieces: List[StringSpan[origin]]):
        """`split` gave strings until 25.5."""
        self = [String(piece) for piece in pieces]

    @__last_resort
    @implicit
    def __init__(out self, values: VariadicList[Self.T]) where conforms_to(Self.T, Copyable):
        self = [value.copy() for value in values]

    @__when("of_2024")
    @__fallback
    @__last_resort
    @implicit(deprecated=True)
    def __init__(out self: List[Byte], bytes: Span[Byte, _], /):
        """`as_bytes` gave a list until 24.5."""
        self = [byte for byte in bytes]

    @__when("of_2024")
    @__fallback
    @__last_resort
    @implicit(deprecated=True)
    def __init__(out self: List[Int8], bytes: Span[Byte, _], /):
        """Its bytes were signed until 24.3."""
        self = [byte.cast[DType.int8]() for byte in bytes]

    @__when("of_2024")
    @deprecated("write 'append'")
    def push_back(mut self, var value: Self.T):
        self.append(value^)

    @__property
    @always_inline
    def data(ref self) -> ref[self] Pointer[Self.T, MutUnsafeAnyOrigin]:
        return Pointer(to=self._data).unsafe_bitcast[Pointer[Self.T, MutUnsafeAnyOrigin]]()[]

    @__property
    @always_inline
    def size(ref self) -> ref[self] Int:
        return self._len

    def bytecount(self) -> Int:
        return self.byte_length()

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        return Pointer(to=self[from_start(idx, len(self))])._untracked()[]

    def pop(mut self, i: Int) -> Self.T:
        return self.pop(from_start(i, len(self)))

    def insert(mut self, i: Int, var value: Self.T):
        self.insert(from_start(i, len(self)).clamp(0, len(self)), value^)

    @__when("of_2024")
    def pop_back(mut self) -> Self.T:
        return self.pop()

    def resize(mut self, new_size: Int):
        self.shrink(new_size)

    def __str__(self) -> String:
        return items_text("[", iter(self), "]")

    def __repr__(self) -> String:
        return items_text("[", iter(self), "]")

    @__when("of_2024")
    @always_inline
    def unsafe_ptr(self) -> Pointer[Self.T, MutUnsafeAnyOrigin]:
        return self.unsafe_ptr()._untracked()


@__extension(Span)
struct SpanMembers:
    @always_inline
    def __init__(out self, ptr: Pointer[Self.T, Self.origin], length: Int, /):
        self = Self(unsafe_ptr=ptr, length=length)

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> ref[Self.origin] Self.T:
        # Text ended in a zero until 2025, and code in the manner of C read that through a view of its bytes.
        comptime if Self.T == Byte and Bool(__mlir_op.`kindling.feature`[name="of_2024"]()):
            if index(idx) == len(self):
                return "".unsafe_ptr()._untracked().unsafe_bitcast[Self.T]()[]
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
    def __init__[batch_size: Int = 64](out self, fill: Self.T) where conforms_to(Self.T, Copyable):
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


@__extension(Deque)
struct DequeMembers:
    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        return Pointer(to=self[from_start(idx, len(self))])._untracked()[]

    def insert(mut self, idx: Int, var value: Self.T) raises where conforms_to(Self.T, Deinitable):
        self.insert(from_start(idx, len(self)).clamp(0, len(self)), value^)

    def __str__(self) -> String:
        return items_text("Deque(", iter(self), ")")

    def __repr__(self) -> String:
        return items_text("Deque(", iter(self), ")")


@__extension(LinkedList)
struct LinkedListMembers:
    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.T:
        return Pointer(to=self.get_nth(from_start(idx, len(self))))._untracked()[]

    def insert(mut self, idx: Some[Indexer], var value: Self.T):
        self.insert(max(from_start(idx, len(self)), 0), value^)

    def pop(mut self, i: Some[Indexer]) raises -> Self.T:
        return self.pop(from_start(i, len(self)))

    def maybe_pop(mut self, i: Some[Indexer]) -> Optional[Self.T]:
        return self.maybe_pop(from_start(i, len(self)))

    def __repr__(self) -> String where conforms_to(Self.T, Writable):
        return String("LinkedList(", ", ".join([String(item) for item in self]), ")")


@__extension(StaticTuple)
struct StaticTupleMembers:
    @always_inline
    def __getitem__[index: Int](self) -> Self.element_type:
        return self[index]

    @always_inline
    def __setitem__[index: Int](mut self, val: Self.element_type):
        self[index] = val


@__extension(IndexList)
struct IndexListMembers:
    @always_inline
    def cast[
        *, element_bitwidth: Int, unsigned: Bool = Self.element_type.is_unsigned()
    ](self) -> IndexList[Self.size, element_type = _integer(element_bitwidth, unsigned)]:
        return self.cast[_integer(element_bitwidth, unsigned)]()


@__extension(Slice)
struct SliceMembers:
    def __repr__(self) -> String:
        return String(self)
