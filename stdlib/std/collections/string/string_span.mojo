"""A view of text."""

from std.format._fields import format_fields
from std.hash.hasher import Hasher

from ._algorithms import quote
from ._methods import _TextMethods
from ._text import Text
from ._utf8 import validated

comptime StaticString = StringSpan[ImmStaticOrigin]
"""A view of text that lasts as long as the program."""
comptime StringSlice = StringSpan
"""The earlier name of `StringSpan`."""
comptime ImmStringSpan = StringSpan
"""Another name for `StringSpan`, which is always read-only."""
comptime ImmStringSlice = StringSpan
"""Another name for `StringSpan`, which is always read-only."""


@__c_string
struct StringSpan[origin: ImmOrigin](Defaultable, Hashable, TrivialRegisterPassable, Writable, _TextMethods):
    """Refers to UTF-8 text that something else owns.

    ```mojo
    def first_word(text: StringSpan) -> StringSpan[text.origin]:
        return text.split()[0]

    var title = String("Kindling for the fire")
    print(first_word(title), title[byte=9:12])
    ```
    """

    comptime _Bytes[of: ImmOrigin] = Self.origin

    var _view: Text

    @always_inline
    def __init__(out self):
        """Makes an empty view."""
        self._view = StringLiteral._text("")

    @always_inline
    def __init__(out self, *, _text: Text):
        self._view = _text

    @implicit
    @always_inline
    def __init__(out self: StaticString, literal: StringLiteral):
        """Views a literal."""
        self._view = literal._text()

    @__views_interior
    @implicit
    @always_inline
    def __init__(out self, ref[Self.origin] value: String):
        """Views a string."""
        self._view = value._text()

    @always_inline
    def __init__(out self, *, unsafe_from_utf8: Span[Byte, Self.origin]):
        """Views bytes, which must be UTF-8."""
        self._view = Text(bytes=unsafe_from_utf8)

    def __init__(out self, *, from_utf8: Span[Byte, Self.origin]) raises:
        """Views bytes, or raises if they are not UTF-8."""
        self._view = validated(Text(bytes=from_utf8))

    @always_inline
    def __init__(out self, *, unsafe_ptr: Pointer[Byte, Self.origin], length: Int):
        """Views `length` bytes, which must be UTF-8."""
        self._view = Text(unsafe_ptr.unsafe_origin_cast[ImmUntrackedOrigin](), length)

    @always_inline
    def __init__(out self, *, ptr: Pointer[Byte, Self.origin], length: Int):
        """Views `length` bytes, which must be UTF-8."""
        self = Self(unsafe_ptr=ptr, length=length)

    def __init__[dtype: DType, //](out self, *, unsafe_from_utf8_ptr: Pointer[Scalar[dtype], Self.origin]):
        """Views the bytes before the first zero, which must be UTF-8."""
        comptime assert dtype == DType.uint8 or dtype == DType.int8, "the pointer must be to bytes"
        self = Self(unsafe_ptr=unsafe_from_utf8_ptr.unsafe_bitcast[Byte](), length=0)
        while self._view[self._view.length] != 0:
            self._view.length += 1

    @always_inline
    def _text(self) -> Text:
        return self._view

    @always_inline
    def _take_first(mut self, length: Int) -> Self:
        var first = self._view.part(0, length)
        self._view = self._view.after(length)
        return Self(_text=first)

    @always_inline
    def as_imm(self) -> Self:
        """Returns itself, as it is always read-only."""
        return self

    @deprecated(use=as_imm)
    @always_inline
    def get_immutable(self) -> Self:
        """The earlier name of `as_imm`."""
        return self

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_bytes(self.as_bytes())

    def format[*Ts: Writable](self, *args: *Ts) raises -> String:
        """Puts the values in place of `{}`, `{0}` or `{!r}`. It raises if they do not fit."""
        return format_fields(self._view, *args)

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes, with escapes."""
        writer.write_string(quote(self._view))


def get_static_string[string: String, *extra: String]() -> StaticString:
    """Joins strings at compile time, into one that lasts as long as the program."""
    return comptime (StringLiteral._keep(_joined(string, extra)))


def _joined(var first: String, rest: VariadicList[String]) -> String:
    for text in rest:
        first += text
    return first^


def _to_string_list[origin: ImmOrigin, //](items: List[StringSpan[origin]]) -> List[String]:
    return [String(item) for item in items]
