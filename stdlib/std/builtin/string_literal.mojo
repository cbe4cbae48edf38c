"""Text that is written in the source."""

from std._bridge import RawPointer, fail
from std.collections.string._methods import _TextMethods
from std.collections.string._text import Bytes, Text
from std.ffi.cstring import CStringSpan
from std.format._fields import fault_of_fields, format_fields
from std.hash.hasher import Hasher
from std.memory.alloc import unsafe_alloc


@__c_string
@nonmaterializable(String)
struct StringLiteral(Hashable, TrivialRegisterPassable, Writable, _TextMethods):
    """The type of `"text"`. It becomes a `String` or a `StaticString` without being copied."""

    comptime _Bytes[of: ImmOrigin] = ImmStaticOrigin

    var _data: RawPointer[Byte]
    var _length: Int

    @staticmethod
    def _keep(text: StringSpan) -> Self:
        """For compile time only, where the copy needs no freeing."""
        var bytes = unsafe_alloc[Byte](text.byte_length() + 1)
        bytes[unsafe_offset = text._text().copy_to(bytes)] = 0
        return __from_fields[Self](bytes.address, text.byte_length())

    @always_inline
    def _text(self) -> Text:
        return Text(__from_fields[Bytes](self._data), self._length)

    @always_inline("builtin")
    def __add__(self, rhs: Self) -> Self:
        return Self._keep(String(self, rhs))

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_bytes(self.as_bytes())

    @always_inline
    def ptr(self) -> Pointer[Byte, ImmStaticOrigin]:
        """Returns the address of its bytes, which a zero follows."""
        return self.unsafe_ptr()

    def as_c_string_span(self) -> CStringSpan[ImmStaticOrigin]:
        """Returns a view of it for C."""
        return {unsafe_from_ptr = self.ptr().unsafe_bitcast[Int8]()}

    @deprecated(use=as_c_string_span)
    def as_c_string_slice(self) -> CStringSpan[ImmStaticOrigin]:
        """The earlier name of `as_c_string_span`."""
        return self.as_c_string_span()

    @__when("text_has_units")
    @always_inline
    def format[text: StringLiteral, //, *Ts: Writable](self: StringLiteral[text], *args: *Ts) -> String:
        """Puts the values in place of `{}`, `{0}` or `{!r}`. It is a compile error if they do not fit.

        ```mojo
        print("{0} + {0} = {1}".format(2, 4), "{!r}".format("two"))
        ```
        """
        comptime fault = fault_of_fields(text._text(), len(Ts))
        comptime assert not fault, fault
        return text._format(*args)

    @__fallback
    @always_inline
    def format[*Ts: Writable](self, *args: *Ts) -> String:
        """A literal that is known only at run time stops the program if the values do not fit."""
        return self._format(*args)

    def _format[*Ts: Writable](self, *args: *Ts) -> String:
        try:
            return format_fields(self._text(), *args)
        except error:
            fail(String(error))

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes, with escapes."""
        StaticString(self).write_repr_to(writer)
