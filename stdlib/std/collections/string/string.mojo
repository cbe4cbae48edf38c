"""Text that can grow."""

from std._bridge import fail
from std.ffi.cstring import CStringSpan
from std.format._fields import format_fields
from std.hash.hasher import Hasher
from std.sys.info import Endian
from std.python.conversions import ConvertibleToPython, PythonObject, _PythonValue
from std.testing.prop.strategy.string_strategy import _StringStrategy

from . import _buffer
from ._code_units import decode_units
from ._methods import _TextMethods
from ._text import MutBytes, Text
from ._utf8 import encode, encoded_length, repaired, validated
from .conversions import ascii, atof, atol, chr, ord


@__c_string
@__in_registers
struct String(
    ConvertibleToPython,
    Defaultable,
    Hashable,
    ImplicitlyCopyable,
    Writable,
    Writer,
    _TextMethods,
):
    """UTF-8 text of its own. Copies share their bytes until one of them changes.

    ```mojo
    var greeting = String("Hello, ", 2, " worlds")
    greeting += " 🔥"
    print(greeting.upper(), greeting.byte_length(), greeting.count_graphemes())
    ```
    """

    comptime ASCII_LOWERCASE = "abcdefghijklmnopqrstuvwxyz"
    """The letters a to z."""
    comptime ASCII_UPPERCASE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    """The letters A to Z."""
    comptime ASCII_LETTERS = Self.ASCII_LOWERCASE + Self.ASCII_UPPERCASE
    """The letters of both cases."""
    comptime DIGITS = "0123456789"
    """The decimal digits."""
    comptime HEX_DIGITS = "0123456789abcdefABCDEF"
    """The hexadecimal digits, in both cases."""
    comptime OCT_DIGITS = "01234567"
    """The octal digits."""
    comptime PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
    """ASCII's punctuation marks."""
    comptime PRINTABLE = Self.DIGITS + Self.ASCII_LETTERS + Self.PUNCTUATION + " \t\n\r\v\f"
    """ASCII's digits, letters, punctuation and white space."""
    comptime INLINE_CAPACITY = 23
    """The least room that a string makes for itself. None of it is inline."""

    comptime _Bytes[of: ImmOrigin] = __interior_of(of)

    var _data: MutBytes
    var _length: Int
    var _capacity: Int
    """Zero where the bytes are static, and so neither changed nor freed."""

    @always_inline
    def __init__(out self):
        """Makes an empty string, without allocating."""
        self = ""

    @implicit
    @always_inline
    def __init__(out self, literal: StringLiteral, /):
        """Takes a literal, without allocating."""
        self = __from_fields[Self](__from_fields[MutBytes](literal._data), literal._length, 0)

    @implicit
    @always_inline
    def __init__(out self, text: StaticString, /):
        """Copies static text."""
        self = Self(_copying=text._text())

    @always_inline
    def __init__(out self, *, _copying: Text):
        self = Self()
        self._append(_copying)

    @__fallback
    def __init__[T: Stringable, //](out self, value: T, /):
        """Converts a value that has only the `__str__` of earlier releases."""
        self = value.__str__()

    def __init__[*Ts: Writable](out self, *args: *Ts, sep: StringSpan = "", end: StringSpan = ""):
        """Writes the values, with `sep` between them and `end` after them."""
        self = Self()
        comptime for i in range(args.__len__()):
            comptime if i > 0:
                self.write_string(sep)
            args[i].write_to(self)
        self.write_string(end)

    def __init__(out self, *, capacity_bytes: Int):
        """Makes an empty string with room for so many bytes."""
        self = Self()
        self.reserve_bytes(capacity_bytes)

    @deprecated("write 'capacity_bytes=' for 'capacity='")
    def __init__(out self, *, capacity: Int):
        """The earlier spelling of `capacity_bytes=`."""
        self = Self(capacity_bytes=capacity)

    def __init__(out self, *, unsafe_uninit_length: Int):
        """Makes a string of so many bytes, which the caller must fill with UTF-8."""
        self = Self()
        self.resize(unsafe_uninit_length=unsafe_uninit_length)

    def __init__(out self, *, unsafe_from_utf8: Span[Byte, _]):
        """Copies bytes, which must be UTF-8."""
        self = Self(_copying=Text(bytes=unsafe_from_utf8))

    def __init__[dtype: DType, //](out self, *, unsafe_from_utf8_ptr: Pointer[Scalar[dtype], _]):
        """Copies the bytes before the first zero, which must be UTF-8."""
        self = Self(StringSpan(unsafe_from_utf8_ptr=unsafe_from_utf8_ptr))

    def __init__(out self, *, from_utf8: Span[Byte, _]) raises:
        """Copies bytes, or raises if they are not UTF-8."""
        self = Self(_copying=validated(Text(bytes=from_utf8)))

    def __init__(out self, *, from_utf8_lossy: Span[Byte, _]):
        """Copies bytes, with U+FFFD for each sequence that is not UTF-8."""
        self = repaired(Text(bytes=from_utf8_lossy))

    def __init__[
        dtype: DType, //, *, detect_bom: Bool = False
    ](out self, *, from_utf16: Span[Scalar[dtype], _], endian: Endian = .little, errors: StringSpan = "strict") raises:
        """Decodes UTF-16. What is invalid raises, or with `errors="replace"` becomes U+FFFD."""
        self = decode_units[pairs=True, detect_bom=detect_bom](from_utf16, endian, errors)

    def __init__[
        dtype: DType, //, *, detect_bom: Bool = False
    ](out self, *, from_codepoints: Span[Scalar[dtype], _], endian: Endian = .little, errors: StringSpan = "strict") raises:
        """Joins code points. What is invalid raises, or with `errors="replace"` becomes U+FFFD."""
        self = decode_units[pairs=False, detect_bom=detect_bom](from_codepoints, endian, errors)

    @always_inline
    def __init__(out self, *, copy: Self):
        """Makes a copy, which shares the bytes."""
        self = __from_fields[Self](copy._data, copy._length, copy._capacity)
        if self._capacity > 0:
            self._share()

    @always_inline
    def __deinit__(deinit self):
        if self._capacity > 0:
            _buffer.release(self._data)

    @always_inline
    def _text(self) -> Text:
        return Text(self._data.unsafe_origin_cast[ImmUntrackedOrigin](), self._length)

    # Room

    def _share(mut self):
        # The compiler keeps each value apart from the others, so a count would include owners that are left behind.
        if Bool(__mlir_op.`kindling.is_compile_time`()):
            self._capacity = 0
            self._reallocate(self._length, self._text().part(0, 0))
        else:
            _buffer.retain(self._data)

    @always_inline
    def _has_room(self, length: Int) -> Bool:
        """Whether it may write that many bytes, which is more than none, in place."""
        return length <= self._capacity and not _buffer.is_shared(self._data)

    @no_inline
    def _reallocate(mut self, least_capacity: Int, addition: Text):
        """Moves to bytes of its own, and adds text, which may lie in the old ones."""
        var capacity = max(least_capacity, self._length)
        if capacity > self._capacity:
            capacity = max(capacity, 2 * self._capacity)
        capacity = (capacity + 7) & ~7 if capacity > Self.INLINE_CAPACITY else Self.INLINE_CAPACITY
        var data = _buffer.allocate(capacity)
        _ = self._text().copy_to(data)
        self._length += addition.copy_to(data.unsafe_offset(self._length))
        if self._capacity > 0:
            _buffer.release(self._data)
        self._data = data
        self._capacity = capacity

    @always_inline
    def _make_room(mut self, length: Int):
        if not self._has_room(max(length, 1)):
            self._reallocate(length, self._text().part(0, 0))

    def capacity_bytes(self) -> Int:
        """Returns how many bytes it has room for. An empty string makes its room when it is first written to."""
        return max(self._capacity, self._length) or Self.INLINE_CAPACITY

    def reserve_bytes(mut self, new_capacity: Int):
        """Makes room for so many bytes in all."""
        if new_capacity > max(self._capacity, self._length):
            self._make_room(new_capacity)

    @deprecated(use=capacity_bytes)
    def capacity(self) -> Int:
        """The earlier name of `capacity_bytes`."""
        return self.capacity_bytes()

    @deprecated(use=reserve_bytes)
    def reserve(mut self, new_capacity: Int):
        """The earlier name of `reserve_bytes`."""
        self.reserve_bytes(new_capacity)

    def resize(mut self, length: Int, fill_byte: UInt8 = 0):
        """Cuts it after a whole code point, or fills it up with an ASCII byte."""
        if length < self._length and not self._text().is_boundary(length):
            fail(String("a string cannot be cut to ", length, " bytes, as no code point starts there"))
        if fill_byte >= 128:
            fail("the byte to fill a string with must be ASCII")
        var start = self._length
        self.resize(unsafe_uninit_length=length)
        for i in range(start, length):
            self._data[unsafe_offset=i] = fill_byte

    def resize(mut self, *, unsafe_uninit_length: Int):
        """Sets the length. The caller must see to it that the bytes are UTF-8."""
        if unsafe_uninit_length > self._length:
            self._make_room(unsafe_uninit_length)
        self._length = max(unsafe_uninit_length, 0)

    def unsafe_ptr_mut(mut self, capacity: Int = 0) -> Pointer[Byte, __interior_of(self)]:
        """Returns the address of bytes that no copy shares, with room for `capacity` of them."""
        self._make_room(max(capacity, self._length))
        return self._data.unsafe_origin_cast[__interior_of(self)]()

    def unsafe_as_bytes_mut(mut self) -> Span[Byte, __interior_of(self)]:
        """Returns a view for changing its bytes, which must stay UTF-8."""
        var length = self._length
        return {unsafe_ptr = self.unsafe_ptr_mut(), length = length}

    def as_c_string_span(mut self) -> CStringSpan[__interior_of(self)]:
        """Puts a zero after its bytes, and returns a view of them for C."""
        # Static bytes are followed by the rest of their literal.
        if self._capacity > 0 or self._data[unsafe_offset = self._length] != 0:
            self._make_room(self._length + 1)
            self._data[unsafe_offset = self._length] = 0
        return {unsafe_from_ptr = self.unsafe_ptr().unsafe_bitcast[Int8]()}

    @deprecated(use=as_c_string_span)
    def as_c_string_slice(mut self) -> CStringSpan[__interior_of(self)]:
        """The earlier name of `as_c_string_span`."""
        return self.as_c_string_span()

    # Adding

    def _append(mut self, text: Text):
        if text.length == 0:
            return
        if self._has_room(self._length + text.length):
            self._length += text.copy_to(self._data.unsafe_offset(self._length))
        else:
            self._reallocate(self._length + text.length, text)

    @always_inline
    def _append_code(mut self, code: Int):
        self._make_room(self._length + encoded_length(code))
        if code < 0x80:
            self._data[unsafe_offset = self._length] = Byte(code)
            self._length += 1
        else:
            self._length += encode(code, self._data.unsafe_offset(self._length))

    def append(mut self, codepoint: Codepoint):
        """Adds a code point at the end."""
        self._append_code(Int(codepoint))

    @always_inline
    def write_string(mut self, string: StringSpan):
        """Adds text at the end."""
        self._append(string._text())

    @always_inline
    def __iadd__(mut self, other: StringSpan):
        self._append(other._text())

    @staticmethod
    def write[*Ts: Writable](*args: *Ts, sep: StaticString = "", end: StaticString = "") -> Self:
        """Returns what `String(…)` does."""
        return Self(*args, sep=sep, end=end)

    def write[*Ts: Writable](mut self, *args: *Ts):
        """Adds the values at the end."""
        comptime for i in range(args.__len__()):
            args[i].write_to(self)

    # Reading

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_bytes(self.as_bytes())

    def format[*Ts: Writable](self, *args: *Ts) raises -> String:
        """Puts the values in place of `{}`, `{0}` or `{!r}`. It raises if they do not fit."""
        return format_fields(self._text(), *args)

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes, with escapes."""
        StringSpan(self).write_repr_to(writer)

    def __init__[P: _PythonValue, //](out self, *, py: P) raises:
        """Takes what Python's `str` makes of an object."""
        self = py._to_string()

    @staticmethod
    def ascii_strategy(*, min_len: Int = 0, max_len: Int = Int.MAX, only_printable: Bool = False) -> _StringStrategy:
        """Makes ASCII text for a property test."""
        return {min_len, max_len, False, only_printable}

    @staticmethod
    def utf8_strategy(*, min_len: Int = 0, max_len: Int = Int.MAX) -> _StringStrategy:
        """Makes text for a property test. The lengths count code points."""
        return {min_len, max_len, True, False}

    def to_python_object(var self) raises -> PythonObject:
        """Returns it as a Python `str`."""
        return PythonObject(self)
