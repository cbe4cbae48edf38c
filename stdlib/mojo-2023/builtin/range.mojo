"""Arithmetic sequences of integers. Each form has a type of its own, so a loop tests no more than it must."""

from runtime._host import _fail

alias _LONG_STEP = 1 << 16
alias _FAR_OUT = 1 << 62
"""From nearer to zero than this, a short step takes too many turns to reach an end of `Int`."""


@value
@register_passable("trivial")
struct _Range(Sized):
    """Counts up by one."""

    var start: Int
    var end: Int

    @always_inline
    fn __iter__(self) -> Self:
        return self

    @always_inline
    fn __has_next__(self) -> Bool:
        return self.start < self.end

    @always_inline
    fn __next__(inout self) -> Int:
        let current = self.start
        self.start = current + 1
        return current

    @always_inline
    fn __len__(self) -> Int:
        return self.__has_next__()._select[Int](self.end - self.start, 0)

    @always_inline
    fn __getitem__(self, index: Int) -> Int:
        return self.start + index

    @always_inline
    fn __contains__(self, value: Int) -> Bool:
        return (self.start <= value) & (value < self.end)

    @always_inline
    fn __reversed__(self) -> _StridedRange:
        return _StridedRange._through(self.end - 1, self.start, -1, len(self))


@register_passable("trivial")
struct _StridedRange(Sized):
    """Counts up or down by a step that is not zero.

    The step after the last number must not wrap around. So a range that lies near an end of `Int` counts one step
    behind its numbers, which keeps the one comparison that the optimizer knows a counter by.
    """

    var _counter: Int
    var _bound: Int
    var _lag: Int
    var step: Int
    var _turns_left: Int
    """Kept only for a step so long that a loop could cross all of `Int`."""

    @always_inline
    fn __init__(start: Int, end: Int, step: Int) -> Self:
        var numbers = Self {_counter: start, _bound: end, _lag: 0, step: step, _turns_left: 0}
        if numbers._counts_turns():
            numbers._turns_left = numbers._turns_between_ends()
        elif (step > 0)._select(start > _FAR_OUT, start < -_FAR_OUT) and (end - start) % step != 0:
            if numbers._is_before_end():
                numbers._fall_behind()
        return numbers

    @staticmethod
    @always_inline
    fn _through(first: Int, last: Int, step: Int, count: Int) -> Self:
        var numbers = Self {_counter: first, _bound: last + step, _lag: 0, step: step, _turns_left: count}
        if count == 0:
            numbers._bound = first
        elif (step > 0)._select(numbers._bound < last, numbers._bound > last):
            numbers._fall_behind()
        return numbers

    @always_inline
    fn _fall_behind(inout self):
        self._counter -= self.step
        self._bound -= self.step
        self._lag = self.step

    @always_inline
    fn _counts_turns(self) -> Bool:
        return (self.step > _LONG_STEP) | (self.step < -_LONG_STEP)

    @always_inline
    fn _is_before_end(self) -> Bool:
        return (self.step > 0)._select(self._counter < self._bound, self._counter > self._bound)

    fn _turns_between_ends(self) -> Int:
        if not self._is_before_end():
            return 0
        return ((self._distance_to(self._bound) - 1) // UInt64(self.step.__abs__())).to_int() + 1

    @always_inline
    fn _distance_to(self, value: Int) -> UInt64:
        return UInt64((self.step > 0)._select(value - self._counter, self._counter - value))

    @always_inline
    fn __iter__(self) -> Self:
        return self

    @always_inline
    fn __has_next__(self) -> Bool:
        return self._counts_turns()._select(self._turns_left > 0, self._is_before_end())

    @always_inline
    fn __next__(inout self) -> Int:
        let current = self._counter
        self._counter = current + self.step
        self._turns_left -= 1
        return current + self._lag

    fn __len__(self) -> Int:
        return self._turns_left if self._counts_turns() else self._turns_between_ends()

    @always_inline
    fn __getitem__(self, index: Int) -> Int:
        return self._counter + self._lag + index * self.step

    fn __contains__(self, value: Int) -> Bool:
        let count = len(self)
        let first = self[0]
        let last = self[count - 1]
        let is_inside = first <= value <= last if self.step > 0 else last <= value <= first
        return count != 0 and is_inside and self._distance_to(value - self._lag) % UInt64(self.step.__abs__()) == 0

    @always_inline
    fn __reversed__(self) -> _StridedRange:
        let count = len(self)
        return Self._through(self[count - 1], self[0], -self.step, count)


@always_inline
fn range(end: Int) -> _Range:
    """Counts from 0 up to `end`, which is left out."""
    return _Range {start: 0, end: end}


@always_inline
fn range(start: Int, end: Int) -> _Range:
    """Counts from `start` up to `end`, which is left out."""
    return _Range {start: start, end: end}


@always_inline
fn range(start: Int, end: Int, step: Int) -> _StridedRange:
    """Counts from `start` towards `end`, which is left out, by `step`, which may be negative."""
    if step == 0:
        _fail("the step of a range cannot be zero")
    return _StridedRange(start, end, step)


@always_inline
fn range[E: Intable](end: E) -> _Range:
    """Counts from 0 up to `int(end)`."""
    return range(end.__int__())


@always_inline
fn range[S: Intable, E: Intable](start: S, end: E) -> _Range:
    """Counts from `int(start)` up to `int(end)`."""
    return range(start.__int__(), end.__int__())


@always_inline
fn range[S: Intable, E: Intable, D: Intable](start: S, end: E, step: D) -> _StridedRange:
    """Counts from `int(start)` towards `int(end)` by `int(step)`."""
    return range(start.__int__(), end.__int__(), step.__int__())


@always_inline
fn range[E: IntableRaising, _loses_ties: Bool = True](end: E) raises -> _Range:
    """Counts up to a dynamic value, such as an `object`."""
    return range(end.__int__())


@always_inline
fn range[S: IntableRaising, E: IntableRaising, _loses_ties: Bool = True](start: S, end: E) raises -> _Range:
    """Counts between dynamic values."""
    return range(start.__int__(), end.__int__())


@always_inline
fn range[
    S: IntableRaising, E: IntableRaising, D: IntableRaising, _loses_ties: Bool = True
](start: S, end: E, step: D) raises -> _StridedRange:
    """Counts between dynamic values by a step."""
    return range(start.__int__(), end.__int__(), step.__int__())


@__by_shape
trait _Reversible:
    fn __reversed__(self) -> _StridedRange:
        ...


@always_inline
fn reversed[R: _Reversible](numbers: R) -> _StridedRange:
    """Returns the numbers of a range from last to first."""
    return numbers.__reversed__()
