"""Quicksort with branch-free partitioning, insertion sort for short ranges, and heapsort after too many bad pivots."""

from builtin._reflection import _is_trivial
from math.bit import bit_length

alias _SHORT_RANGE = 16
alias _LONG_RANGE = 128


@value
@register_passable("trivial")
struct Sorter[T: AnyType, less: fn (T, T) capturing -> Bool]:
    """Orders the values at a pointer. Every loop checks its bounds, so an inconsistent `less` cannot stray."""

    var data: Pointer[T]

    fn sort(self, count: Int):
        for i in range(1, count):
            if self._before(i, i - 1):
                return self._settle(0, count, 0, count, 2 * bit_length(count))

    fn select(self, position: Int, count: Int):
        self._settle(0, count, position, position + 1, 2 * bit_length(count))

    fn _settle(self, owned start: Int, end: Int, wanted_start: Int, wanted_end: Int, owned depth_left: Int):
        """Gives the wanted positions their sorted values. Nothing before `start` is greater than the range's values."""
        while start < wanted_end and wanted_start < end:
            if end - start <= _SHORT_RANGE:
                return self._insertion_sort(start, end)
            if depth_left == 0:
                return self._heapsort(start, end)
            depth_left -= 1
            self._swap(start, self._choose_pivot(start, end))
            if start > 0 and not self._before(start - 1, start):
                # The pivot is the range's least value, so its equals are done once they are at the front.
                start = self._partition[True](start, end) + 1
            else:
                let pivot = self._partition[False](start, end)
                self._settle(start, pivot, wanted_start, wanted_end, depth_left)
                start = pivot + 1

    fn _partition[with_equals: Bool](self, start: Int, end: Int) -> Int:
        """Moves the values below the pivot at `start` before it, and returns its new position."""
        var boundary = start + 1
        for i in range(start + 1, end):
            let goes_first = not self._before(start, i) if with_equals else self._before(i, start)
            # Swapping either way costs less than a branch that cannot be predicted.
            self._swap(boundary, i)
            boundary += Int(goes_first)
        self._swap(start, boundary - 1)
        return boundary - 1

    fn _choose_pivot(self, start: Int, end: Int) -> Int:
        let step = (end - start) // 8
        let first = start + step
        let middle = start + 4 * step
        let last = start + 7 * step
        if end - start < _LONG_RANGE:
            return self._median(first, middle, last)
        return self._median(
            self._median(start, first, first + step),
            self._median(middle - step, middle, middle + step),
            self._median(last - step, last, end - 1),
        )

    fn _median(self, a: Int, b: Int, c: Int) -> Int:
        let ascending = self._before(a, b)
        if ascending == self._before(b, c):
            return b
        return c if ascending == self._before(a, c) else a

    fn _insertion_sort(self, start: Int, end: Int):
        for i in range(start + 1, end):
            let value = self._take(i)
            var hole = i
            while hole > start and less(value, self.data[hole - 1]):
                self._put(hole, self._take(hole - 1))
                hole -= 1
            self._put(hole, value^)

    fn _heapsort(self, start: Int, end: Int):
        let heap = Self(self.data.offset(start))
        let count = end - start
        for root in range(count // 2 - 1, -1, -1):
            heap._sift_down(root, count)
        for last in range(count - 1, 0, -1):
            heap._swap(0, last)
            heap._sift_down(0, last)

    fn _sift_down(self, owned parent: Int, count: Int):
        while 2 * parent + 1 < count:
            var child = 2 * parent + 1
            if child + 1 < count and self._before(child, child + 1):
                child += 1
            if not self._before(parent, child):
                return
            self._swap(parent, child)
            parent = child

    @always_inline
    fn _before(self, i: Int, j: Int) -> Bool:
        return less(self.data[i], self.data[j])

    @always_inline
    fn _swap(self, i: Int, j: Int):
        @parameter
        if not _is_trivial[T]():
            if i == j:
                return
        let first = self._take(i)
        self._put(i, self._take(j))
        self._put(j, first^)

    @always_inline
    fn _take(self, i: Int) -> T:
        return self.data.offset(i).take_value()

    @always_inline
    fn _put(self, i: Int, owned value: T):
        self.data.offset(i).emplace_value(value^)
