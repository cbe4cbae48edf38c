"""Sequences of evenly spaced numbers."""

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
        return Int(self.end - self.start) if self.start < self.end else 0

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> Scalar[Self.dtype]:
        return self.start + _checked_index(idx, len(self)).cast[Self.dtype]()

    @always_inline
    def __reversed__(ref self) -> _StridedRange[Self.dtype]:
        return {self.start + (len(self) - 1).cast[Self.dtype](), -Scalar[Self.dtype](1), len(self)}

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)


@fieldwise_init
struct _StridedRange[dtype: DType](Sized, TrivialRegisterPassable, _Reversible, _SelfIterable):
    comptime Element = Scalar[Self.dtype]
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]] = _StridedRange[Self.dtype]

    var start: Scalar[Self.dtype]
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
        return {self.start + (len(self) - 1).cast[Self.dtype]() * self.step, -self.step, len(self)}

    @always_inline
    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)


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
    var distance = end - start if step > 0 else start - end
    var is_empty = start >= end if step > 0 else start <= end
    comptime if dtype.is_floating_point():
        return {start, step, 0 if is_empty or step == 0 else Int((distance / abs(step)).__ceil__())}
    else:
        return {start, step, 0 if is_empty or step == 0 else Int((distance - 1) / abs(step)) + 1}


@__fallback
@always_inline
def range(end: Some[Indexer]) -> _Range[DType.int]:
    """Counts from zero up to, but without, `end`."""
    return {0, index(end)}
