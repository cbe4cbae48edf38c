"""What `a:b:c` makes inside square brackets."""

from std._bridge import fail
from std._edition import IS_OF_TODAY


struct ContiguousSlice(ImplicitlyCopyable, Writable):
    """A slice without a step."""

    var start: Optional[Int]
    """The first index, if one was written."""
    var end: Optional[Int]
    """The index after the last, if one was written."""
    var _counts_back: Bool
    """A bound is written as a negative number. That can only be meant as it was before 1.0."""

    @always_inline
    def __init__(out self, start: Optional[Int], end: Optional[Int], *, _counts_back: Bool = False):
        """Makes a slice of its bounds."""
        self = __from_fields[Self](start, end, _counts_back)

    @always_inline
    def __init__(out self, start: Optional[Int], end: Optional[Int], step: NoneType, /):
        """Makes a slice of its bounds, from the three parts that any slice has."""
        self = Self(start, end)

    def write_to(self, mut writer: Some[Writer]):
        """Writes it as a `Slice`."""
        Slice(self).write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as a `Slice`."""
        Slice(self).write_repr_to(writer)

    @always_inline
    def indices(self, length: Int) -> Tuple[Int, Int]:
        """Returns the start and the end. It stops the program unless they are in order and within the length."""
        if self._counts_back:
            var first, last, _ = Slice(self).indices(length)
            return first, max(first, last)
        var start = self.start.or_else(0)
        var end = self.end.or_else(length)
        if not (0 <= start <= end <= length):
            _refuse_slice(start, end, length)
        return start, end


@no_inline
def _refuse_slice(start: Int, end: Int, length: Int):
    fail(String("the slice ", start, ":", end, " is out of bounds, as the length is ", length))


@fieldwise_init
struct Slice(Equatable, ImplicitlyCopyable, Writable):
    """A slice, which may have a step."""

    var start: Optional[Int]
    """The first index, if one was written."""
    var end: Optional[Int]
    """The index at which to stop, if one was written."""
    var step: Optional[Int]
    """The distance between indices, if one was written."""

    def __init__(out self, start: Int, end: Int):
        """Makes a slice without a step."""
        self = Self(start, end, None)

    @implicit
    def __init__(out self, other: ContiguousSlice):
        """Takes a slice without a step."""
        self = Self(other.start, other.end, None)

    def indices(self, length: Int) -> Tuple[Int, Int, Int]:
        """Returns the start, end and step for `range`. Negative bounds count from the end, and all are clamped."""
        var step = self.step.or_else(1)
        var first = 0 if step > 0 else -1
        var last = length if step > 0 else length - 1
        var start = _within(self.start.value(), length, first, last) if self.start else (first if step > 0 else last)
        var end = _within(self.end.value(), length, first, last) if self.end else (last if step > 0 else first)
        return start, end, step

    def write_to(self, mut writer: Some[Writer]):
        """Writes its three parts."""
        writer.write(StaticString("Slice(" if IS_OF_TODAY else "slice("), self.start, ", ", self.end, ", ", self.step, ")")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes its three parts, with their names."""
        writer.write("Slice(start=", self.start, ", end=", self.end, ", step=", self.step, ")")


comptime StridedSlice = Slice
"""A slice with a step."""


def _within(bound: Int, length: Int, first: Int, last: Int) -> Int:
    return (bound + length if bound < 0 else bound).clamp(first, last)


def slice(end: Int) -> Slice:
    """Returns `:end`."""
    return Slice(None, end, None)


def slice(start: Optional[Int], end: Optional[Int], step: Optional[Int] = None) -> Slice:
    """Returns `start:end:step`."""
    return Slice(start, end, step)
