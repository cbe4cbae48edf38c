"""Sequences of evenly spaced numbers."""

from std._edition import IS_OF_2024
from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible
from std.iter.protocol import _SelfIterable


@fieldwise_init
struct _Range[dtype: DType](Sized, TrivialRegisterPassable, _Reversible, _SelfIterable):
    comptime Element = Scalar[Self.dtype]
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _StridedRange[Self.dtype]

    var start: Scalar[Self.dtype]
    var end: Scalar[Self.dtype]

    @always_inline
    def __next__(mut self) raises StopIteration -> Scalar[Self.dtype]:
        if self.start >= self.end:
            raise StopIteration()
        var current = self.start
        self.start += 1
        return current

    @always_inline
    def __len__(self) -> Int:
        comptime if Self.dtype == DType.int:
            return Int(self.end - self.start) if self.start < self.end else 0
        else:
            return _count(self.start, self.end, 1)

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> Scalar[Self.dtype]:
        return self.start + _checked_index(idx, len(self)).cast[Self.dtype]()

    @always_inline
    def __reversed__(ref self) -> _StridedRange[Self.dtype]:
        comptime if Self.dtype.is_floating_point():
            return _StridedRange(self.start, self.end, 1, len(self)).__reversed__()
        else:
            return {self.end - 1, self.start - 1, -Scalar[Self.dtype](1), len(self)}

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return _bounds(len(self))


@fieldwise_init
struct _StridedRange[dtype: DType](Sized, TrivialRegisterPassable, _Reversible, _SelfIterable):
    comptime Element = Scalar[Self.dtype]
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _StridedRange[Self.dtype]

    var start: Scalar[Self.dtype]
    var end: Scalar[Self.dtype]
    var step: Scalar[Self.dtype]
    var remaining: Int

    @always_inline
    def __next__(mut self) raises StopIteration -> Scalar[Self.dtype]:
        if self.remaining <= 0:
            raise StopIteration()
        var current = self.start
        self.start += self.step
        self.remaining -= 1
        return current

    @always_inline
    def __len__(self) -> Int:
        return self.remaining

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> Scalar[Self.dtype]:
        return self.start + _checked_index(idx, len(self)).cast[Self.dtype]() * self.step

    @always_inline
    def __reversed__(ref self) -> _StridedRange[Self.dtype]:
        var last = self.start + (len(self) - 1).cast[Self.dtype]() * self.step
        comptime if Self.dtype != DType.int and Self.dtype.is_integral() and Self.dtype._bit_width() >= 64:
            if self.remaining == Int.MAX:
                last = self.start + _last_turn(self.start, self.end, self.step) * self.step
        return {last, self.start - self.step, -self.step, len(self)}

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return _bounds(len(self))


@fieldwise_init
struct _FloatRange[dtype: DType](Sized, TrivialRegisterPassable, _Reversible, _SelfIterable):
    """Computes each item from the start, so that rounding errors do not add up."""

    comptime Element = Scalar[Self.dtype]
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _FloatRange[Self.dtype]

    var start: Scalar[Self.dtype]
    var end: Scalar[Self.dtype]
    var step: Scalar[Self.dtype]
    var _turns: _StridedRange[DType.int]

    @always_inline
    def __next__(mut self) raises StopIteration -> Scalar[Self.dtype]:
        return self.start + self._turns.__next__().cast[Self.dtype]() * self.step

    @always_inline
    def __len__(self) -> Int:
        return len(self._turns)

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> Scalar[Self.dtype]:
        return self.start + self._turns[idx].cast[Self.dtype]() * self.step

    @always_inline
    def __reversed__(ref self) -> Self:
        return {self.start, self.end, self.step, self._turns.__reversed__()}

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return _bounds(len(self))


struct _Integer(TrivialRegisterPassable):
    """A bound of a range that is no scalar, or not of the same type as the other bounds."""

    var value: Int

    @__last_resort
    @implicit
    @always_inline
    def __init__(out self, value: Some[Indexer]):
        self.value = index(value)


@always_inline
def _bounds(count: Int) -> Tuple[Int, Optional[Int]]:
    return count, Optional(count) if count < Int.MAX else None


@always_inline
def _last_turn[dtype: DType, //](start: Scalar[dtype], end: Scalar[dtype], step: Scalar[dtype]) -> Scalar[dtype]:
    """Counts the steps of a range of integers that is not empty. The distance may fit only without a sign."""
    var distance = end - start if step > 0 else start - end
    return ((distance - 1).to_bits() / abs(step).to_bits()).cast[dtype]()


@always_inline
def _count[dtype: DType, //](start: Scalar[dtype], end: Scalar[dtype], step: Scalar[dtype]) -> Int:
    """Gives `Int.MAX` for any more items than that."""
    var is_empty = start >= end if step > 0 else start <= end
    if is_empty or step == 0:
        return 0
    comptime if dtype.is_floating_point():
        return Int(((end - start) / step).__ceil__())
    else:
        var turns = _last_turn(start, end, step).to_bits()
        comptime if dtype._bit_width() >= 64:
            turns = min(turns, type_of(turns)(Int.MAX - 1))
        return Int(turns) + 1


@always_inline
def range[dtype: DType, //](end: Scalar[dtype]) -> _Range[dtype]:
    """Counts from zero up to, but without, `end`."""
    return {0, end}


@always_inline
def range[dtype: DType, //](start: Scalar[dtype], end: Scalar[dtype]) -> _Range[dtype]:
    """Counts from `start` up to, but without, `end`."""
    return {start, end}


@always_inline
def range[dtype: DType, //](start: Scalar[dtype], end: Scalar[dtype], step: Scalar[dtype]) -> _StridedRange[dtype]:
    """Counts from `start` towards `end` in steps. With a step of zero it is empty."""
    comptime if dtype == DType.uint and IS_OF_2024:
        debug_assert(Int(step) != -1, "a range of 'UInt's cannot count down")
    return {start, end, step, _count(start, end, step)}


@always_inline
def range[
    dtype: DType, //
](start: Scalar[dtype], end: Scalar[dtype], step: Scalar[dtype]) -> _FloatRange[dtype] where dtype.is_floating_point():
    """Gives `start + i * step` for each `i` from zero, until that reaches `end`."""
    return {start, end, step, range(0, _count(start, end, step), 1)}


@always_inline
def range(end: _Integer) -> _Range[DType.int]:
    """Takes any index."""
    return {0, end.value}


@always_inline
def range(start: _Integer, end: _Integer) -> _Range[DType.int]:
    """Takes any indices."""
    return {start.value, end.value}


@always_inline
def range(start: _Integer, end: _Integer, step: _Integer) -> _StridedRange[DType.int]:
    """Takes any indices."""
    return range(start.value, end.value, step.value)
