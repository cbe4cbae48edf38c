"""A view of text."""

from std.builtin.debug_assert import _checked_index
from std.hash.hash import Hasher
from std.memory.memory import unsafe_memcmp

comptime StaticString = StringSpan[ImmStaticOrigin]
"""A view of text that lasts as long as the program."""
comptime StringSlice = StringSpan
"""The earlier name of `StringSpan`."""


@__c_string
struct StringSpan[mut: Bool, //, origin: Origin[mut=mut]](
    Boolable, Comparable, Defaultable, Hashable, TrivialRegisterPassable, Writable
):
    """Refers to UTF-8 text that something else owns."""

    var _bytes: Span[Byte, Self.origin]

    @always_inline
    def __init__(out self):
        """Makes an empty view."""
        self = __from_fields[Self](Span[Byte, Self.origin]())

    @implicit
    @always_inline
    def __init__(out self: StaticString, literal: StringLiteral):
        """Views a literal."""
        self = StaticString(unsafe_ptr=literal.unsafe_ptr(), length=literal._length)

    @__views_interior
    @implicit
    @always_inline
    def __init__(out self, ref[Self.origin] value: String):
        """Views a string."""
        self = Self(unsafe_ptr=value.unsafe_ptr(), length=value.byte_length())

    @always_inline
    def __init__(out self, *, unsafe_from_utf8: Span[Byte, Self.origin]):
        """Views bytes, which must be UTF-8."""
        self = __from_fields[Self](unsafe_from_utf8)

    @always_inline
    def __init__(out self, *, unsafe_ptr: Pointer[Byte, Self.origin], length: Int):
        """Views `length` bytes, which must be UTF-8."""
        self = __from_fields[Self](Span(unsafe_ptr=unsafe_ptr, length=length))

    @always_inline
    def byte_length(self) -> Int:
        """Returns the number of bytes."""
        return len(self._bytes)

    @always_inline
    def as_bytes(self) -> Span[Byte, Self.origin]:
        """Returns its bytes."""
        return self._bytes

    @always_inline
    def unsafe_ptr(self) -> Pointer[Byte, Self.origin]:
        """Returns the address of its bytes."""
        return self._bytes.unsafe_ptr()

    @always_inline
    def __bool__(self) -> Bool:
        return self.byte_length() > 0

    @always_inline
    def __getitem__(self, *, byte: Int) -> Self:
        return Self(unsafe_ptr=self.unsafe_ptr() + _checked_index(byte, self.byte_length()), length=1)

    @always_inline
    def __getitem__(self, *, byte: ContiguousSlice) -> Self:
        return Self(unsafe_from_utf8=self._bytes[byte])

    def _compare(self, other: StringSpan) -> Int:
        var order = unsafe_memcmp(self.unsafe_ptr(), other.unsafe_ptr(), min(self.byte_length(), other.byte_length()))
        return order if order != 0 else self.byte_length() - other.byte_length()

    @always_inline
    def __eq__(self, other: StringSpan) -> Bool:
        return self._compare(other) == 0

    @always_inline
    def __ne__(self, other: StringSpan) -> Bool:
        return self._compare(other) != 0

    @always_inline
    def __lt__(self, other: StringSpan) -> Bool:
        return self._compare(other) < 0

    @always_inline
    def __le__(self, other: StringSpan) -> Bool:
        return self._compare(other) <= 0

    @always_inline
    def __gt__(self, other: StringSpan) -> Bool:
        return self._compare(other) > 0

    @always_inline
    def __ge__(self, other: StringSpan) -> Bool:
        return self._compare(other) >= 0

    def __add__(self, other: StringSpan) -> String:
        return String(self, other)

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_bytes(self._bytes)

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes."""
        writer.write("'", self, "'")
