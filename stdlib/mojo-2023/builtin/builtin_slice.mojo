"""What `a[start:end:step]` passes to `__getitem__`."""

from .range import _StridedRange

alias Slice = slice
"""The later name of `slice`."""


@register_passable("trivial")
struct _Bound:
    """A part of a slice: an integer, or `None` where it was left out."""

    var value: Int
    var is_given: Bool

    @always_inline
    fn __init__(omitted: NoneType) -> Self:
        return Self {value: 0, is_given: False}

    @always_inline
    fn __init__[T: Intable](value: T) -> Self:
        return Self {value: value.__int__(), is_given: True}

    @always_inline
    fn or_else(self, default: Int) -> Int:
        return self.is_given._select(self.value, default)


@register_passable("trivial")
struct slice(Sized, Stringable):
    """A selection of indices. Negative ones count from the end."""

    var start: Int
    """The first index. When left out it is 0, or -1 if the step is negative."""
    var end: Int
    """The index to stop before. When left out it is `Int.MAX`."""
    var step: Int
    """The distance between indices. When left out it is 1."""

    @explicit
    @always_inline
    fn __init__(end: _Bound) -> Self:
        """Selects the indices before `end`."""
        return Self(None, end, None)

    @always_inline
    fn __init__(start: _Bound, end: _Bound) -> Self:
        """Selects the indices from `start` up to `end`. Either may be `None`."""
        return Self(start, end, None)

    @always_inline
    fn __init__(start: _Bound, end: _Bound, step: _Bound) -> Self:
        """Selects every `step`th index from `start` towards `end`. Each may be `None`."""
        let stride = step.or_else(1)
        let first = start.or_else((stride < 0)._select[Int](-1, 0))
        return Self {start: first, end: end.or_else(Int.MAX), step: stride}

    fn __eq__(self, other: Self) -> Bool:
        """Whether the three parts are equal."""
        return self.start == other.start and self.end == other.end and self.step == other.step

    fn __ne__(self, other: Self) -> Bool:
        """Whether any of the three parts differs."""
        return not self == other

    fn __len__(self) -> Int:
        """Returns the number of indices, taking the bounds as they stand."""
        return len(range(self.start, self.end, self.step))

    @always_inline
    fn __getitem__(self, index: Int) -> Int:
        """Returns the `index`th index."""
        return self.start + index * self.step

    fn __str__(self) -> String:
        """Returns text such as `slice(1, None, 2)`."""
        let end = String(self.end) if self._has_end() else String("None")
        return "slice(" + String(", ").join(self.start, end, self.step) + ")"

    @always_inline
    fn _has_end(self) -> Bool:
        return self.end != Int.MAX

    fn _indices(self, length: Int) -> _StridedRange:
        """Returns the indices selected from a sequence of this length, by Python's rules."""
        let lowest = -1 if self.step < 0 else 0
        let highest = length + lowest
        let end = lowest if self.step < 0 and not self._has_end() else _clamp(self.end, length, lowest, highest)
        return range(_clamp(self.start, length, lowest, highest), end, self.step)


@always_inline
fn _from_start(index: Int, length: Int) -> Int:
    """Turns an index that counts from the end into one that counts from the start."""
    return (index < 0)._select(index + length, index)


@always_inline
fn _clamp(index: Int, length: Int, lowest: Int, highest: Int) -> Int:
    return min(max(_from_start(index, length), lowest), highest)
