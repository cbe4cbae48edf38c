"""Text had a length and indices, both in bytes, and loops gave its code points."""

from std.builtin.debug_assert import _checked_index
from std.collections.string._methods import _TextMethods
from std.collections.string._text import Text
from std.collections.string.iterators import CodepointSliceIter, CodepointsIter

from .protocols import _HasStr
from .sequences import from_start


@always_inline
def _byte_at(text: Text, position: Some[Indexer]) -> Text:
    var at = _checked_index(from_start(position, text.length), text.length)
    return text.part(at, at + 1)


def _sliced(text: Text, slice: Slice) -> String:
    var start, end, step = slice.indices(text.length)
    if step == 1:
        return String(_copying=text.part(start, max(start, end)))
    var chosen = String()
    for at in range(start, end, step):
        chosen._append(text.part(at, at + 1))
    return chosen^


def _owned[origin: ImmOrigin, //](pieces: List[StringSpan[origin]]) -> List[String]:
    return [String(piece) for piece in pieces]


@__extension(_TextMethods)
struct TextMembers(Sized):
    @always_inline
    def __len__(self) -> Int:
        return self.byte_length()

    @__fallback
    def __getitem__(self, idx: Some[Indexer]) -> String:
        return String(_copying=_byte_at(self._text(), idx))

    @__fallback
    def __getitem__(self, slice: Slice) -> String:
        return _sliced(self._text(), slice)

    @__replaces
    def __iter__(ref self) -> CodepointSliceIter[Self._Bytes[origin_of(self)]]:
        return self.codepoint_slices()

    def chars(self) -> CodepointsIter[Self._Bytes[origin_of(self)]]:
        return self.codepoints()

    def char_slices(self) -> CodepointSliceIter[Self._Bytes[origin_of(self)]]:
        return self.codepoint_slices()

    def char_length(self) -> Int:
        return self.count_codepoints()

    def as_bytes_slice(self) -> Span[Byte, Self._Bytes[origin_of(self)]]:
        return self.as_bytes()

    def isdigit(self) -> Bool:
        return self.is_ascii_digit()

    def isprintable(self) -> Bool:
        return self.is_ascii_printable()

    def ljust(self, width: Int, fillchar: StaticString = " ") -> String:
        return self.ascii_ljust(width, fillchar)

    def rjust(self, width: Int, fillchar: StaticString = " ") -> String:
        return self.ascii_rjust(width, fillchar)

    def center(self, width: Int, fillchar: StaticString = " ") -> String:
        return self.ascii_center(width, fillchar)

    # Lists and spans are writable themselves, so the last overload would take each for one element.
    def join[T: Copyable & Writable, //](self, elems: List[T]) -> String:
        return self.join(Span(elems))

    def join[T: Writable, //](self, elems: Span[T, _]) -> String:
        return self.join(elems)

    def join[*Ts: Writable](self, *elems: *Ts) -> String:
        return String(*elems, sep=String(_copying=self._text()))

    def __radd__(self, other: StringSpan) -> String:
        return other + self.as_string_slice()


@__extension(String)
struct StringMembers:
    comptime _buffer_type = List[Byte]

    def __init__[T: _HasStr, //](out self, value: T, /):
        """A struct's own `__str__` came before its `write_to`."""
        self = value.__str__()

    @implicit
    def __init__(out self, text: StringSpan, /):
        self = Self(_copying=text._text())

    @__when("of_2024")
    @implicit
    def __init__(out self, var buffer: List[Byte]):
        """Takes bytes that end in a zero."""
        var length = len(buffer) - Int(len(buffer) > 0 and buffer[len(buffer) - 1] == 0)
        self = Self(unsafe_from_utf8=buffer[:length])

    def __init__(out self, *, var buffer: List[Byte]):
        """Takes bytes that end in a zero."""
        var length = len(buffer) - Int(len(buffer) > 0 and buffer[len(buffer) - 1] == 0)
        self = Self(unsafe_from_utf8=buffer[:length])

    def __init__(out self, *, bytes: Span[Byte, _]):
        self = Self(unsafe_from_utf8=bytes)

    @staticmethod
    def format_sequence[*Ts: Writable](*args: *Ts) -> Self:
        return Self(*args)

    def append_byte(mut self, byte: Byte):
        self._append(Text(bytes=Span(unsafe_ptr=Pointer(to=byte), length=1)))

    @__when("of_2024")
    def split(self, sep: StringSpan, maxsplit: Int = -1) -> List[String]:
        return _owned(self.split(sep, maxsplit))

    @__when("of_2024")
    def split(self, sep: NoneType = None, maxsplit: Int = -1) -> List[String]:
        return _owned(self.split(sep, maxsplit))

    @__when("of_2024")
    def splitlines(self, keepends: Bool = False) -> List[String]:
        return _owned(self.splitlines(keepends))


@__extension(StringSpan)
struct StringSpanMembers:
    @implicit
    @always_inline
    def __init__(out self, literal: StringLiteral):
        self = Self(_text=literal._text())

    @always_inline
    def __getitem__(self, slice: Slice) -> Self:
        var start, end, step = slice.indices(self.byte_length())
        debug_assert["safe"](step == 1, "a slice of a view of text cannot have a step")
        return Self(_text=self._text().part(start, max(start, end)))
