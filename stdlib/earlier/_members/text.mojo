"""Text had a length and indices, both in bytes, and loops gave its code points."""

from std.builtin.debug_assert import _checked_index
from std.collections.string._methods import _TextMethods
from std.collections.string._text import Text
from std.collections.string._utf8 import valid_end
from std.collections.string.iterators import CodepointSliceIter, CodepointsIter
from std.memory.alloc import unsafe_alloc

from earlier.string_ref import StringRef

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


def _unterminated(bytes: List[Int8]) -> Int:
    return len(bytes) - Int(len(bytes) > 0 and bytes[len(bytes) - 1] == 0)


def _owned[origin: ImmOrigin, //](pieces: List[StringSpan[origin]]) -> List[String]:
    return [String(piece) for piece in pieces]


def _separator[origin: ImmOrigin, //](text: StringSpan[origin]) raises -> StringSpan[origin]:
    if not text:
        raise Error("Separator cannot be empty.")
    return text


@fieldwise_init
struct _StringBuffer[origin: ImmOrigin](Sized, TrivialRegisterPassable):
    """A view of a string's bytes and the zero after them, for code that reads the list which held them."""

    var data: Pointer[Byte, Self.origin]
    """The first byte."""
    var size: Int
    """The number of bytes, with the zero."""

    def __len__(self) -> Int:
        return self.size

    def __getitem__(self, idx: Int) -> Byte:
        return Span(unsafe_ptr=self.data, length=self.size)[idx]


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

    def __getitem__(self, *, byte: Some[Indexer]) -> StringSpan[Self._Bytes[origin_of(self)]]:
        return {_text = _byte_at(self._text(), byte)}

    def unsafe_uint8_ptr(self) -> Pointer[Byte, MutUnsafeAnyOrigin]:
        return self.unsafe_ptr()._untracked()

    @__replaces
    def __iter__(ref self) -> CodepointSliceIter[Self._Bytes[origin_of(self)]]:
        return self.codepoint_slices()

    @__replaces
    def __reversed__(ref self) -> CodepointSliceIter[Self._Bytes[origin_of(self)], False]:
        return self.codepoint_slices_reversed()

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

    @__when("of_2024")
    @__fallback
    @deprecated("call 'str' on what is added to text")
    def __add__[dtype: DType, //](self, number: Scalar[dtype]) -> String:
        return String(self.as_string_slice(), number)

    @__when("of_2024")
    @__fallback
    @deprecated("call 'str' on what is added to text")
    def __add__[E: AnyType, //](self, error: E) -> String where E == Error:
        return String(self.as_string_slice(), rebind[Error](error))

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

    def __init__(out self, ptr: Pointer[Byte, _], length: Int):
        """Takes over bytes on the heap, of which the last may be a zero."""
        var end = length - Int(length > 0 and ptr[unsafe_offset = length - 1] == 0)
        self = Self(unsafe_from_utf8=Span(unsafe_ptr=ptr, length=end))
        ptr._untracked().unsafe_free()

    @implicit
    def __init__(out self, text: StringRef, /):
        self = Self(_copying=text._text())

    def __init__[*Ts: Writable](out self, args: VariadicPack[*Ts], /, *, sep: StringSpan = "", end: StringSpan = ""):
        self = Self(*args, sep=sep, end=end)

    # What early 2024 had, when bytes were signed.

    @__when("of_2024")
    def __init__(out self, ptr: Pointer[Int8, _], length: Int):
        """Takes over bytes on the heap, of which the last may be a zero."""
        var end = length - Int(length > 0 and ptr[unsafe_offset = length - 1] == 0)
        self = Self(unsafe_from_utf8=Span(unsafe_ptr=ptr.unsafe_bitcast[Byte](), length=end))
        ptr._untracked().unsafe_free()

    @__when("of_2024")
    @__last_resort
    @implicit(deprecated=True)
    def __init__(out self, buffer: List[Int8]):
        """Takes bytes that end in a zero."""
        self = Self(unsafe_from_utf8=Span(unsafe_ptr=buffer.unsafe_ptr().unsafe_bitcast[Byte](), length=_unterminated(buffer)))

    @__when("of_2024")
    @__fallback
    @__last_resort
    @implicit(deprecated=True)
    def __init__[dtype: DType, //](out self, number: Scalar[dtype], /):
        """Numbers converted to text by themselves until 24.3."""
        self = Self(number, end="")

    @__when("of_2024")
    @__property
    @deprecated("call 'as_bytes'")
    def _buffer(ref self) -> _StringBuffer[ImmOrigin(origin_of(self))]:
        return {self.unsafe_ptr()._untracked().unsafe_origin_cast[ImmOrigin(origin_of(self))](), self.byte_length() + 1}

    @__when("of_2024")
    @deprecated("write 'unsafe_ptr'")
    def _as_ptr(self) -> Pointer[Int8, MutUnsafeAnyOrigin]:
        return self.unsafe_ptr().unsafe_bitcast[Int8]()._untracked()

    @__when("of_2024")
    @deprecated("copy the bytes of 'as_bytes'")
    def _steal_ptr(mut self) -> Pointer[Int8, MutUnsafeAnyOrigin]:
        """Copies of the string may share its bytes, so the caller gets new ones."""
        var bytes = unsafe_alloc[Int8](self.byte_length() + 1)
        for i, byte in enumerate(self.as_bytes()):
            bytes[unsafe_offset=i] = byte.cast[DType.int8]()
        bytes[unsafe_offset = self.byte_length()] = 0
        self = ""
        return bytes

    @__when("of_2024")
    @deprecated("write 'as_string_slice'")
    def _strref_dangerous(self) -> StringRef:
        return StringRef(self.unsafe_ptr(), self.byte_length())

    @__when("of_2024")
    @deprecated("assign the string to '_'")
    def _strref_keepalive(self):
        pass

    def as_bytes_mut(mut self) -> Span[Byte, __interior_of(self)]:
        return self.unsafe_as_bytes_mut()

    def unsafe_cstr_ptr(self) -> Pointer[Int8, MutUnsafeAnyOrigin]:
        """Every string ended in a zero, so this needs no `mut`."""
        var text = Pointer(to=self)._untracked()[].as_c_string_span()
        return text.ptr()._untracked()

    @staticmethod
    def format_sequence[*Ts: Writable](*args: *Ts) -> Self:
        return Self(*args)

    def append_byte(mut self, byte: Byte):
        self._append(Text(bytes=Span(unsafe_ptr=Pointer(to=byte), length=1)))

    @__when("of_2024")
    def split(self, sep: StringSpan, maxsplit: Int = -1) -> List[String]:
        return _owned(self.split(sep, maxsplit))

    @__when("of_2024")
    @__where_caught
    def split(self, sep: StringSpan, maxsplit: Int = -1) raises -> List[String]:
        return _owned(self.split(_separator(sep), maxsplit))

    @__when("of_2024")
    def split(self, sep: NoneType = None, maxsplit: Int = -1) -> List[String]:
        return _owned(self.split(sep, maxsplit))

    @__when("of_2024")
    def splitlines(self, keepends: Bool = False) -> List[String]:
        return _owned(self.splitlines(keepends))


@__extension(StringLiteral)
struct StringLiteralMembers:
    @staticmethod
    def get[T: Writable, //, value: T]() -> StringLiteral:
        return comptime (StringLiteral._keep(String(value)))

    def unsafe_cstr_ptr(self) -> Pointer[Int8, MutUnsafeAnyOrigin]:
        return self.ptr().unsafe_bitcast[Int8]()._untracked()

    @__when("of_2024")
    def split(self, sep: StringSpan, maxsplit: Int = -1) -> List[String]:
        return _owned(self.split(sep, maxsplit))

    @__when("of_2024")
    @__where_caught
    def split(self, sep: StringSpan, maxsplit: Int = -1) raises -> List[String]:
        return _owned(self.split(_separator(sep), maxsplit))

    @__when("of_2024")
    def split(self, sep: NoneType = None, maxsplit: Int = -1) -> List[String]:
        return _owned(self.split(sep, maxsplit))

    @__where_caught
    def format[*Ts: Writable](self, *args: *Ts) raises -> String:
        return String(self).format(*args)

    @__when("of_2024")
    def replace(self, old: StringLiteral, new: StringLiteral) -> String:
        return self.replace(old, new) if old else String(self)


@__extension(StringSpan)
struct StringSpanMembers:
    @implicit
    def __init__(out self, text: StringRef, /):
        self = Self(_text=text._text())

    @__when("of_2024")
    @__where_caught
    def split(self, sep: StringSpan, maxsplit: Int = -1) raises -> List[Self]:
        return self.split(_separator(sep), maxsplit)

    @staticmethod
    def from_utf8(bytes: Span[Byte, Self.origin]) raises -> Self:
        if valid_end(Text(bytes=bytes)) < len(bytes):
            raise Error("StringSlice: buffer is not valid UTF-8")
        return Self(unsafe_from_utf8=bytes)

    @implicit
    @always_inline
    def __init__(out self, literal: StringLiteral):
        self = Self(_text=literal._text())

    @always_inline
    def __getitem__(self, slice: Slice) -> Self:
        var start, end, step = slice.indices(self.byte_length())
        debug_assert["safe"](step == 1, "a slice of a view of text cannot have a step")
        return Self(_text=self._text().part(start, max(start, end)))
