"""A set of small numbers, one bit each."""

from std._bridge import fail
from std.bit import pop_count

from .check_bounds import check_bounds


struct BitSet[size: Int](Boolable, Copyable, Defaultable, Equatable, Hashable, Sized, Writable):
    """A set of the numbers below `size`, stored in place.

    ```mojo
    from std.collections import BitSet

    var seen = BitSet[100]()
    seen.set(7)
    seen.set(70)
    print(seen, seen.test(8))
    ```

    ```output
    {7, 70} False
    ```
    """

    comptime _word_count = (Self.size + 63) // 64

    var _words: Array[UInt64, Self._word_count]
    """The bits from `size` on are always clear."""

    def __init__(out self):
        """Makes an empty set."""
        self._words = Array[UInt64, Self._word_count](fill=0)

    def __init__(out self, init: SIMD[DType.bool, Self.size]):
        """Makes the set of a mask's true lanes."""
        self = Self(_mask=init)

    def __init__(out self, init: SIMD[DType.bool, _]):
        """Makes the set of the true lanes of a shorter mask."""
        comptime assert init.length <= Self.size, "the mask has more lanes than the BitSet has bits"
        self = Self(_mask=init)

    def __init__(out self, *, _mask: SIMD[DType.bool, _]):
        self = Self()
        for i in range(len(_mask)):
            if _mask[i]:
                self.set(i)

    def __init__(out self, *, resized_from: BitSet[_]):
        """Copies a set of another size. The program fails if a member does not fit."""
        self = Self(resized_from=resized_from, truncate_set_bits=())
        if len(self) != len(resized_from):
            fail("the BitSet has a bit set beyond the new size")

    def __init__(out self, *, resized_from: BitSet[_], truncate_set_bits: Tuple[]):
        """Copies a set of another size, without the members that do not fit."""
        self = Self()
        for i in range(min(len(self._words), len(resized_from._words))):
            self._words[i] = resized_from._words[i]
        self._clear_spare_bits()

    def __len__(self) -> Int:
        """Counts the bits that are set."""
        var count = 0
        for word in self._words:
            count += Int(pop_count(word))
        return count

    def __bool__(self) -> Bool:
        """Tells whether any bit is set."""
        return len(self) > 0

    @always_inline
    def set(mut self, idx: Int):
        """Sets a bit."""
        var bit = Self._bit(idx)
        self._words.unsafe_get(idx >> 6) |= bit

    @always_inline
    def clear(mut self, idx: Int):
        """Clears a bit."""
        var bit = Self._bit(idx)
        self._words.unsafe_get(idx >> 6) &= ~bit

    @always_inline
    def toggle(mut self, idx: Int):
        """Flips a bit."""
        var bit = Self._bit(idx)
        self._words.unsafe_get(idx >> 6) ^= bit

    @always_inline
    def test(self, idx: Int) -> Bool:
        """Tells whether a bit is set."""
        var bit = Self._bit(idx)
        return self._words.unsafe_get(idx >> 6) & bit != 0

    def test_range[bit_value: Bool, *, lo: Int = 0, hi: Int = Self.size](self) -> Bool:
        """Tells whether every bit from `lo` up to `hi` is `bit_value`."""
        for i in range(lo, hi):
            if self.test(i) != bit_value:
                return False
        return True

    def clear_all(mut self):
        """Clears every bit."""
        self = Self()

    def set_all(mut self):
        """Sets every bit."""
        self.clear_all()
        self.toggle_all()

    def toggle_all(mut self):
        """Flips every bit."""
        for ref word in self._words:
            word = ~word
        self._clear_spare_bits()

    def union(self, other: Self, out result: Self):
        """Gives the bits that are set in either."""
        result = self.copy()
        for i in range(Self._word_count):
            result._words[i] |= other._words[i]

    def intersection(self, other: Self, out result: Self):
        """Gives the bits that are set in both."""
        result = self.copy()
        for i in range(Self._word_count):
            result._words[i] &= other._words[i]

    def difference(self, other: Self, out result: Self):
        """Gives the bits that are set here and not in `other`."""
        result = self.copy()
        for i in range(Self._word_count):
            result._words[i] &= ~other._words[i]

    def write_to(self, mut writer: Some[Writer]):
        """Writes the members, as in `{1, 5}`."""
        var separator = StaticString("")
        writer.write("{")
        for i in range(Self.size):
            if self.test(i):
                writer.write(separator, i)
                separator = ", "
        writer.write("}")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the size too, as in `BitSet[16]({1, 5})`."""
        writer.write("BitSet[", Self.size, "](", self, ")")

    @staticmethod
    @always_inline
    def _bit(idx: Int) -> UInt64:
        check_bounds(idx, Self.size)
        return UInt64(1) << UInt64(idx & 63)

    def _clear_spare_bits(mut self):
        comptime if Self.size % 64 != 0:
            self._words[Self._word_count - 1] &= (UInt64(1) << UInt64(Self.size % 64)) - 1
