"""Text that can grow."""

from std.hash.hash import Hasher
from std.memory.alloc import unsafe_alloc
from std.memory.memory import unsafe_memcpy
from std.python.conversions import ConvertibleToPython, PythonObject, _PythonValue


@__c_string
struct String(
    Boolable,
    Comparable,
    ConvertibleToPython,
    Defaultable,
    Hashable,
    ImplicitlyCopyable,
    RegisterPassable,
    Writable,
    Writer,
):
    """UTF-8 text of its own."""

    var _data: Pointer[Byte, MutUntrackedOrigin]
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
        self = __from_fields[Self](literal.unsafe_ptr()._untracked(), literal._length, 0)

    @implicit
    def __init__(out self, text: StaticString, /):
        """Copies static text."""
        self = Self()
        self.write_string(text)

    def __init__(out self, *, capacity_bytes: Int):
        """Makes an empty string with room for so many bytes."""
        self = Self()
        self.reserve(capacity_bytes)

    def __init__[*Ts: Writable](out self, *args: *Ts, sep: String = "", end: String = ""):
        """Writes the values, with `sep` between them and `end` after them."""
        self = Self()
        comptime for i in range(args.__len__()):
            comptime if i > 0:
                self.write_string(sep)
            args[i].write_to(self)
        self.write_string(end)

    @always_inline
    def __init__(out self, *, copy: Self):
        """Makes a copy."""
        self = __from_fields[Self](copy._data, copy._length, 0)
        if copy._capacity > 0:
            self._reallocate(copy._length + 1)

    @always_inline
    def __deinit__(deinit self):
        if self._capacity > 0:
            self._data.unsafe_free()

    @no_inline
    def _reallocate(mut self, capacity: Int):
        var data = unsafe_alloc[Byte](capacity)
        unsafe_memcpy(dest=data, src=self._data, count=self._length)
        if self._capacity > 0:
            self._data.unsafe_free()
        self._data = data
        self._capacity = capacity

    def reserve(mut self, capacity_bytes: Int):
        """Makes room for so many bytes in all."""
        if capacity_bytes > self._capacity:
            self._reallocate(max(capacity_bytes, self._length))

    @no_inline
    def write_string(mut self, string: StringSpan):
        """Adds text at the end."""
        var length = self._length + string.byte_length()
        if length == self._length:
            return
        # The text may be a part of this string, so the old bytes stay until it is copied.
        var old = Self()
        if length > self._capacity:
            swap(self, old)
            self = __from_fields[Self](old._data, old._length, 0)
            self._reallocate(max(max(length, 2 * old._capacity), 24))
        unsafe_memcpy(dest=self._data + self._length, src=string.unsafe_ptr(), count=string.byte_length())
        self._length = length
        _ = old

    @always_inline
    def byte_length(self) -> Int:
        """Returns the number of bytes."""
        return self._length

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Byte, origin_of(self)]:
        """Returns the address of its bytes."""
        return self._data.unsafe_origin_cast[origin_of(self)]()

    @always_inline
    def as_bytes(self) -> Span[Byte, __interior_of(self)]:
        """Returns its bytes."""
        return {unsafe_ptr = self._data.unsafe_origin_cast[__interior_of(self)](), length = self._length}

    @always_inline
    def __bool__(self) -> Bool:
        return self._length > 0

    @always_inline
    def __getitem__(self, *, byte: ContiguousSlice) -> StringSpan[__interior_of(self)]:
        return StringSpan(unsafe_from_utf8=self.as_bytes())[byte=byte]

    @always_inline
    def __eq__(self, other: Self) -> Bool:
        return StringSpan(self)._compare(other) == 0

    @always_inline
    def __lt__(self, other: Self) -> Bool:
        return StringSpan(self)._compare(other) < 0

    @__fallback
    @always_inline
    def __eq__(self, other: StringSpan) -> Bool:
        return StringSpan(self)._compare(other) == 0

    @__fallback
    @always_inline
    def __ne__(self, other: StringSpan) -> Bool:
        return StringSpan(self)._compare(other) != 0

    def __add__(self, other: StringSpan) -> Self:
        return StringSpan(self) + other

    @always_inline
    def __iadd__(mut self, other: StringSpan):
        self.write_string(other)

    @always_inline
    def __hash__[H: Hasher](self, mut hasher: H):
        StringSpan(self).__hash__(hasher)

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes."""
        StringSpan(self).write_repr_to(writer)

    def __init__[P: _PythonValue, //](out self, *, py: P) raises:
        """Takes what Python's `str` makes of an object."""
        self = py._to_string()

    def to_python_object(var self) raises -> PythonObject:
        """Returns it as a Python `str`."""
        return PythonObject(self)
