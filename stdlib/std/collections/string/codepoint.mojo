"""One Unicode scalar value."""

from std._bridge import fail

from ._algorithms import is_posix_space, is_python_space
from ._text import Text
from ._utf8 import decode, encode, encoded_length, is_scalar_value


struct Codepoint(Comparable, Hashable, Intable, TrivialRegisterPassable, Writable):
    """A Unicode code point that is not a surrogate.

    ```mojo
    for codepoint in "a1🔥".codepoints():
        print(codepoint, Int(codepoint), codepoint.is_ascii_digit())
    ```
    """

    var _scalar_value: UInt32

    @always_inline
    def __init__(out self, *, unsafe_unchecked_codepoint: UInt32):
        """Takes a number, which must be a Unicode scalar value."""
        self._scalar_value = unsafe_unchecked_codepoint

    @always_inline
    def __init__(out self, codepoint: UInt8):
        """Takes one of the first 256."""
        self._scalar_value = UInt32(codepoint)

    @always_inline
    def __init__(out self, literal: StringLiteral):
        """Takes the only code point of a literal."""
        self = Self.ord(literal)

    @__fallback
    def __init__(out self, text: StringSpan) raises:
        """Takes the only code point of a text, or raises."""
        if text.byte_length() != 1 and text.count_codepoints() != 1:
            raise Error(_not_one_codepoint(text))
        self = Self.ord(text)

    @staticmethod
    def from_u32(codepoint: UInt32) -> Optional[Self]:
        """Returns the code point with this number, if there is one."""
        if not is_scalar_value(Int(codepoint)):
            return None
        return Self(unsafe_unchecked_codepoint=codepoint)

    @staticmethod
    @always_inline
    def ord(string: StringSpan) -> Self:
        """Returns the only code point of a text. It stops the program if there are more or none."""
        var text = string._text()
        if text.length == 1:
            return Self(unsafe_unchecked_codepoint=UInt32(text[0]))
        return Self(unsafe_unchecked_codepoint=UInt32(_only_codepoint(string)))

    @__where_caught
    @staticmethod
    @always_inline
    def ord(string: String) raises -> Self:
        """Where an error can be caught, a `String` of more code points or none raises one."""
        return Self(StringSpan(string))

    @staticmethod
    def unsafe_decode_utf8_codepoint(s: Span[Byte, _]) -> Tuple[Self, Int]:
        """Returns the first code point of valid UTF-8, and its length in bytes."""
        var length = 0
        var code = decode(Text(bytes=s), length)
        return Self(unsafe_unchecked_codepoint=UInt32(code)), length

    @always_inline
    def __eq__(self, other: Self) -> Bool:
        return self._scalar_value == other._scalar_value

    @always_inline
    def __lt__(self, other: Self) -> Bool:
        return self._scalar_value < other._scalar_value

    @always_inline
    def __int__(self) -> Int:
        return Int(self._scalar_value)

    @always_inline
    def to_u32(self) -> UInt32:
        """Returns its number."""
        return self._scalar_value

    @always_inline
    def is_ascii(self) -> Bool:
        """Whether it is below 128."""
        return self._scalar_value < 128

    @always_inline
    def is_ascii_digit(self) -> Bool:
        """Whether it is one of 0 to 9."""
        return self._scalar_value - 48 < 10

    @always_inline
    def is_ascii_upper(self) -> Bool:
        """Whether it is one of A to Z."""
        return self._scalar_value - 65 < 26

    @always_inline
    def is_ascii_lower(self) -> Bool:
        """Whether it is one of a to z."""
        return self._scalar_value - 97 < 26

    @always_inline
    def is_ascii_printable(self) -> Bool:
        """Whether it is ASCII, and no control character."""
        return self._scalar_value - 32 < 95

    def is_posix_space(self) -> Bool:
        """Whether it is ASCII white space."""
        return is_posix_space(Int(self))

    def is_python_space(self) -> Bool:
        """Whether it is ASCII white space, or one of Unicode's line breaks."""
        return is_python_space(Int(self))

    @always_inline
    def utf8_byte_length(self) -> Int:
        """Returns its length in UTF-8, from 1 to 4."""
        return encoded_length(Int(self))

    def unsafe_write_utf8(self, ptr: Pointer[mut=True, Byte, _]) -> Int:
        """Writes its UTF-8 where there is room for it, and returns the length."""
        return encode(Int(self), ptr._untracked())

    def write_to(self, mut writer: Some[Writer]):
        """Writes the character."""
        var buffer = Array[Byte, 4](uninitialized=True)
        var length = self.unsafe_write_utf8(buffer.unsafe_ptr())
        writer.write_string(StringSpan(unsafe_ptr=buffer.unsafe_ptr(), length=length))

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("Codepoint(", Int(self), ")")


def _only_codepoint(string: StringSpan) -> Int:
    var end = 0
    var code = decode(string._text(), end) if string else 0
    if end == 0 or end < string.byte_length():
        fail(_not_one_codepoint(string))
    return code


def _not_one_codepoint(text: StringSpan) -> String:
    if not text:
        return "expected one codepoint, but got an empty string"
    return String("expected one codepoint, but got a string of ", text.count_codepoints(), " codepoints: '", text, "'")
