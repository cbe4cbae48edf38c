"""A view of text, and the searches that every kind of string shares."""

from .builtin_slice import _clamp, _from_start
from .debug_assert import _check_index

alias _WHITESPACE = " \t\n\r\v\f"


@__c_string
@register_passable("trivial")
struct StringRef(Sized, Stringable, KeyElement):
    """Bytes that belong to something else, which must outlive the view. They need not end with a zero byte."""

    var data: DTypePointer[DType.int8]
    """The first byte."""
    var length: Int
    """The number of bytes."""

    @always_inline
    fn __init__() -> Self:
        """Makes an empty view."""
        return Self("")

    @always_inline
    fn __init__(text: StringLiteral) -> Self:
        """Views a literal."""
        return Self {data: text._data, length: text._length}

    @always_inline
    fn __init__(ptr: DTypePointer[DType.int8], length: Int) -> Self:
        """Views `length` bytes."""
        return Self {data: ptr, length: length}

    @always_inline
    fn __init__(ptr: DTypePointer[DType.uint8], length: Int) -> Self:
        """Views `length` bytes."""
        return Self {data: ptr.bitcast[DType.int8](), length: length}

    fn __init__(ptr: DTypePointer[DType.int8]) -> Self:
        """Views the bytes before the first zero byte."""
        var length = 0
        while ptr[length] != 0:
            length += 1
        return Self {data: ptr, length: length}

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of bytes."""
        return self.length

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether the text is not empty."""
        return self.length > 0

    @always_inline
    fn __getitem__(self, index: Int) -> Self:
        """Returns a view of one byte. A negative index counts from the end."""
        let position = _from_start(index, self.length)
        _check_index(position, self.length)
        return Self(self.data + position, 1)

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether the bytes are the same."""
        return self.length == rhs.length and self._has_at(0, rhs)

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether the bytes differ."""
        return not self == rhs

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this text sorts before `rhs`, byte by byte."""
        return self._compare(rhs) < 0

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this text sorts no later than `rhs`, byte by byte."""
        return self._compare(rhs) <= 0

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this text sorts after `rhs`, byte by byte."""
        return self._compare(rhs) > 0

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this text sorts no earlier than `rhs`, byte by byte."""
        return self._compare(rhs) >= 0

    @always_inline
    fn __contains__(self, substr: Self) -> Bool:
        """Whether `substr` occurs in the text."""
        return self.find(substr) >= 0

    @always_inline
    fn __hash__(self) -> Int:
        """Returns the hash of the equal `String`."""
        return hash(self.data, self.length)

    @always_inline
    fn __str__(self) -> String:
        """Returns a copy of the text."""
        return String(self)

    fn find(self, substr: Self, start: Int = 0) -> Int:
        """Returns the first position of `substr` from `start` on, or -1. A negative start counts from the end."""
        let first = _clamp(start, self.length, 0, Int.MAX)
        let last = self.length - substr.length
        if not substr:
            return first if first <= last else -1
        let initial = substr.data.load()
        for at in range(first, last + 1):
            if self.data[at] == initial and self._has_at(at, substr):
                return at
        return -1

    fn rfind(self, substr: Self, start: Int = 0) -> Int:
        """Returns the last position of `substr` from `start` on, or -1. A negative start counts from the end."""
        for at in reversed(range(_clamp(start, self.length, 0, Int.MAX), self.length - substr.length + 1)):
            if self._has_at(at, substr):
                return at
        return -1

    fn count(self, substr: Self) -> Int:
        """Returns how often `substr` occurs without overlapping itself."""
        var total = 0
        var at = self.find(substr)
        while at >= 0:
            total += 1
            at = self.find(substr, at + max(substr.length, 1))
        return total

    fn startswith(self, prefix: Self) -> Bool:
        """Whether the text begins with `prefix`."""
        return prefix.length <= self.length and self._has_at(0, prefix)

    fn endswith(self, suffix: Self) -> Bool:
        """Whether the text ends with `suffix`."""
        return suffix.length <= self.length and self._has_at(self.length - suffix.length, suffix)

    fn lstrip(self, chars: Self = _WHITESPACE) -> Self:
        """Returns a view without the leading bytes that are among `chars`."""
        var start = 0
        while start < self.length and self[start] in chars:
            start += 1
        return self._between(start, self.length)

    fn rstrip(self, chars: Self = _WHITESPACE) -> Self:
        """Returns a view without the trailing bytes that are among `chars`."""
        var end = self.length
        while end > 0 and self[end - 1] in chars:
            end -= 1
        return self._between(0, end)

    fn strip(self, chars: Self = _WHITESPACE) -> Self:
        """Returns a view without the leading and trailing bytes that are among `chars`."""
        return self.lstrip(chars).rstrip(chars)

    @always_inline
    fn _between(self, start: Int, end: Int) -> Self:
        return Self(self.data + start, end - start)

    @always_inline
    fn _has_at(self, position: Int, part: Self) -> Bool:
        if part.length == 1:
            return self.data[position] == part.data[0]
        return memcmp(self.data + position, part.data, part.length) == 0

    fn _compare(self, other: Self) -> Int:
        """Returns a negative number, zero or a positive number. Bytes are unsigned, so UTF-8 sorts by code point."""
        let shared = min(self.length, other.length)
        let order = memcmp(self.data.bitcast[DType.uint8](), other.data.bitcast[DType.uint8](), shared)
        return order if order != 0 else self.length - other.length

    fn _copy_bytes(self) -> DTypePointer[DType.int8]:
        """Returns an allocated copy that ends with a zero byte."""
        let bytes = DTypePointer[DType.int8].alloc(self.length + 1)
        _copy_text(bytes, self.data, self.length)
        bytes[self.length] = 0
        return bytes


fn _copy_text(out: DTypePointer[DType.int8], text: DTypePointer[DType.int8], length: Int):
    """Most text is short, and for that two overlapping moves are several times faster than `memcpy`."""
    if length > 16:
        memcpy(out, text, length)
    elif length >= 8:
        _copy_ends[DType.int64](out, text, length)
    elif length >= 4:
        _copy_ends[DType.int32](out, text, length)
    elif length >= 2:
        _copy_ends[DType.int16](out, text, length)
    elif length == 1:
        out.store(text.load())


@always_inline
fn _copy_ends[word: DType](out: DTypePointer[DType.int8], text: DTypePointer[DType.int8], length: Int):
    let last = length - sizeof[word]()
    out.bitcast[word]().store(text.bitcast[word]().load())
    (out + last).bitcast[word]().store((text + last).bitcast[word]().load())
