"""Iterators that are made of others."""

from .protocol import _SelfIterable


@fieldwise_init
struct _Enumerate[I: Iterator](Copyable where conforms_to(I, Copyable), _SelfIterable):
    comptime Element = Tuple[Int, Self.I.Element]

    var inner: Self.I
    var count: Int

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.Element:
        var item = next(self.inner)
        self.count += 1
        return self.count - 1, item^

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.inner.bounds()


@always_inline
def enumerate[I: Iterable](ref iterable: I, *, start: Int = 0) -> _Enumerate[I.IteratorType[origin_of(iterable)]]:
    """Gives each item with its number."""
    return {iter(iterable), start}


@always_inline
def enumerate[I: IterableOwned](var iterable: I, *, start: Int = 0) -> _Enumerate[I.IteratorOwnedType]:
    """Gives each item with its number, consuming the value."""
    return {iter(iterable^), start}


@fieldwise_init
struct _Zip2[A: Iterator, B: Iterator](
    Copyable where conforms_to(A, Copyable) and conforms_to(B, Copyable), _SelfIterable
):
    comptime Element = Tuple[Self.A.Element, Self.B.Element]

    var a: Self.A
    var b: Self.B

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.Element:
        return next(self.a), next(self.b)


@always_inline
def zip[
    A: Iterable, B: Iterable
](ref a: A, ref b: B) -> _Zip2[
    A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)]
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {iter(a), iter(b)}


@fieldwise_init
struct _Zip3[A: Iterator, B: Iterator, C: Iterator](
    Copyable where conforms_to(A, Copyable) and conforms_to(B, Copyable) and conforms_to(C, Copyable), _SelfIterable
):
    comptime Element = Tuple[Self.A.Element, Self.B.Element, Self.C.Element]

    var a: Self.A
    var b: Self.B
    var c: Self.C

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.Element:
        return next(self.a), next(self.b), next(self.c)


@always_inline
def zip[
    A: Iterable, B: Iterable, C: Iterable
](ref a: A, ref b: B, ref c: C) -> _Zip3[
    A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)], C.IteratorType[origin_of(c)]
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {iter(a), iter(b), iter(c)}
