"""The view that the string algorithms work on, and searching in it."""

from std.bit import count_trailing_zeros
from std.memory.memory import unsafe_memcpy

comptime Bytes = Pointer[Byte, ImmUntrackedOrigin]
comptime MutBytes = Pointer[Byte, MutUntrackedOrigin]

comptime _LOW_BITS = UInt64(0x0101_0101_0101_0101)


@fieldwise_init
struct Text(TrivialRegisterPassable):
    """Bytes with neither an origin nor bounds checks. Whoever makes one keeps its owner alive."""

    var data: Bytes
    var length: Int

    @always_inline
    def __init__(out self, text: StringSpan[_]):
        self = text._text()

    @always_inline
    def __init__(out self, *, bytes: Span[Byte, _]):
        self = Self(bytes.unsafe_ptr().unsafe_origin_cast[ImmUntrackedOrigin](), len(bytes))

    @always_inline
    def view[origin: ImmOrigin](self) -> StringSpan[origin]:
        return StringSpan[origin](_text=self)

    @always_inline
    def __getitem__(self, at: Int) -> Int:
        return Int(self.data[unsafe_offset=at])

    @always_inline
    def word_at(self, at: Int) -> UInt64:
        return self.data.unsafe_offset(at).unsafe_bitcast[UInt64]()[]

    @always_inline
    def part(self, start: Int, end: Int) -> Self:
        return Self(self.data.unsafe_offset(start), end - start)

    @always_inline
    def after(self, start: Int) -> Self:
        return self.part(start, self.length)

    @always_inline
    def copy_to(self, target: MutBytes) -> Int:
        """Returns the length."""
        unsafe_memcpy(dest=target, src=self.data, count=self.length)
        return self.length

    @always_inline
    def equals(self, other: Self) -> Bool:
        if self.length != other.length:
            return False
        return self.length == 0 or (self[0] == other[0] and self._shared_length(other, self.length) == self.length)

    def compare(self, other: Self) -> Int:
        """Negative, zero or positive. The order of the bytes is that of the code points."""
        var limit = min(self.length, other.length)
        var at = self._shared_length(other, limit)
        return self[at] - other[at] if at < limit else self.length - other.length

    def _shared_length(self, other: Self, limit: Int) -> Int:
        var at = 0
        while at + 8 <= limit and self.word_at(at) == other.word_at(at):
            at += 8
        while at < limit and self[at] == other[at]:
            at += 1
        return at

    @always_inline
    def starts_with(self, prefix: Self) -> Bool:
        return prefix.length <= self.length and self.part(0, prefix.length).equals(prefix)

    @always_inline
    def ends_with(self, suffix: Self) -> Bool:
        return suffix.length <= self.length and self.after(self.length - suffix.length).equals(suffix)

    @always_inline
    def position(self, index: Int) -> Int:
        """A negative index counts back from the end."""
        return index if index >= 0 else max(index + self.length, 0)

    @always_inline
    def window(self, start: Int, end: Int) -> Self:
        """Its length is negative if it would start after its end, so that nothing fits in it."""
        return self.part(self.position(start), min(self.position(end), self.length))

    @always_inline
    def is_boundary(self, at: Int) -> Bool:
        """Whether a code point starts there, or the text ends."""
        return at == self.length or (0 <= at < self.length and (self[at] & 0xC0) != 0x80)

    def find(self, needle: Self, start: Int = 0) -> Int:
        var last = self.length - needle.length
        if needle.length == 0:
            return start if start <= last else -1
        # Eight places at a time, keep those where both the first and the last byte fit.
        var firsts = UInt64(needle[0]) * _LOW_BITS
        var lasts = UInt64(needle[needle.length - 1]) * _LOW_BITS
        var at = start
        while at + 7 <= last:
            var misses = (self.word_at(at) ^ firsts) | (self.word_at(at + needle.length - 1) ^ lasts)
            var candidates = (misses - _LOW_BITS) & ~misses & (_LOW_BITS << 7)
            while candidates != 0:
                var found = at + (Int(count_trailing_zeros(candidates)) >> 3)
                if self.part(found, found + needle.length).equals(needle):
                    return found
                candidates &= candidates - 1
            at += 8
        while at <= last:
            if self.part(at, at + needle.length).equals(needle):
                return at
            at += 1
        return -1

    def rfind(self, needle: Self, start: Int) -> Int:
        var at = self.length - needle.length
        while at >= start:
            if self.part(at, at + needle.length).equals(needle):
                return at
            at -= 1
        return -1

    def all_within(self, low: Int, high: Int) -> Bool:
        for i in range(self.length):
            if self[i] < low or self[i] > high:
                return False
        return True
