"""Iterators over the start or the rest of another."""

from std._bridge import fail
from std.iter.protocol import _ItemOf, _SelfIterable


def _counted(count: Int) -> Int:
    if count < 0:
        fail("the count of items must be non-negative")
    return count


@fieldwise_init
struct _Take[I: Iterator](Copyable where conforms_to(I, Copyable), _SelfIterable):
    comptime Element = Self.I.Element

    var inner: Self.I
    var remaining: Int

    def __next__(mut self) raises StopIteration -> Self.Element:
        if self.remaining == 0:
            raise StopIteration()
        self.remaining -= 1
        return next(self.inner)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        var least, most = self.inner.bounds()
        return min(least, self.remaining), min(most.or_else(Int.MAX), self.remaining)


def take[I: Iterable](ref iterable: I, count: Int) -> _Take[I.IteratorType[origin_of(iterable)]]:
    """Gives the first `count` items."""
    return {iter(iterable), _counted(count)}


def take[I: IterableOwned](var iterable: I, count: Int) -> _Take[I.IteratorOwnedType]:
    """Gives the first `count` items, consuming the iterable."""
    return {iter(iterable^), _counted(count)}


@fieldwise_init
struct _Drop[I: Iterator](Copyable where conforms_to(I, Copyable), _SelfIterable):
    comptime Element = Self.I.Element

    var inner: Self.I
    var to_skip: Int

    def __next__(mut self) raises StopIteration -> Self.Element:
        while self.to_skip > 0:
            self.to_skip -= 1
            _ = next(self.inner)
        return next(self.inner)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        var least, most = self.inner.bounds()
        return max(least - self.to_skip, 0), Optional(max(most.value() - self.to_skip, 0)) if most else None


def drop[I: Iterable](ref iterable: I, count: Int) -> _Drop[I.IteratorType[origin_of(iterable)]]:
    """Gives the items after the first `count`."""
    return {iter(iterable), _counted(count)}


def drop[I: IterableOwned](var iterable: I, count: Int) -> _Drop[I.IteratorOwnedType]:
    """Gives the items after the first `count`, consuming the iterable."""
    return {iter(iterable^), _counted(count)}


@fieldwise_init
struct _TakeWhile[I: Iterator, F: def(I.Element) -> Bool](
    Copyable where conforms_to(I, Copyable) and conforms_to(F, Copyable), _SelfIterable
):
    comptime Element = Self.I.Element

    var inner: Self.I
    var predicate: Self.F
    var is_taking: Bool

    def __next__(mut self) raises StopIteration -> Self.Element:
        if self.is_taking:
            var item = next(self.inner)
            if self.predicate(item):
                return item^
        self.is_taking = False
        raise StopIteration()


def take_while[
    I: Iterable, //, F: def(_ItemOf[I]) -> Bool
](ref iterable: I, var predicate: F) -> _TakeWhile[I.IteratorType[origin_of(iterable)], F]:
    """Gives items until a function is false for one."""
    return {iter(iterable), predicate^, True}


def take_while[
    I: IterableOwned, //, F: def(I.IteratorOwnedType.Element) -> Bool
](var iterable: I, var predicate: F) -> _TakeWhile[I.IteratorOwnedType, F]:
    """Gives items until a function is false for one, consuming the iterable."""
    return {iter(iterable^), predicate^, True}


@fieldwise_init
struct _DropWhile[I: Iterator, F: def(I.Element) -> Bool](
    Copyable where conforms_to(I, Copyable) and conforms_to(F, Copyable), _SelfIterable
):
    comptime Element = Self.I.Element

    var inner: Self.I
    var predicate: Self.F
    var is_dropping: Bool

    def __next__(mut self) raises StopIteration -> Self.Element:
        while True:
            var item = next(self.inner)
            if not (self.is_dropping and self.predicate(item)):
                self.is_dropping = False
                return item^


def drop_while[
    I: Iterable, //, F: def(_ItemOf[I]) -> Bool
](ref iterable: I, var predicate: F) -> _DropWhile[I.IteratorType[origin_of(iterable)], F]:
    """Gives the items from the first for which a function is false."""
    return {iter(iterable), predicate^, True}


def drop_while[
    I: IterableOwned, //, F: def(I.IteratorOwnedType.Element) -> Bool
](var iterable: I, var predicate: F) -> _DropWhile[I.IteratorOwnedType, F]:
    """Gives the items from the first for which a function is false, consuming the iterable."""
    return {iter(iterable^), predicate^, True}
