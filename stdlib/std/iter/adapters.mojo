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

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return _least_bounds(self.a.bounds(), self.b.bounds())


def _least_bounds(a: Tuple[Int, Optional[Int]], b: Tuple[Int, Optional[Int]]) -> Tuple[Int, Optional[Int]]:
    return min(a[0], b[0]), a[1] if a[1] and a[1].value() <= b[1].or_else(Int.MAX) else b[1]


@always_inline
def zip[
    A: Iterable, B: Iterable
](ref a: A, ref b: B) -> _Zip2[
    A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)]
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {iter(a), iter(b)}


comptime _ElementOf[I: Iterator]: Movable = I.Element


struct _Zip[*Is: Iterator](Copyable where conforms_to(Is, Copyable), _SelfIterable):
    comptime Element = Tuple[*Self.Is.map[_ElementOf]()]

    var inner: Tuple[*Self.Is]

    @always_inline
    def __init__(out self, var inner: Tuple[*Self.Is]):
        self.inner = inner^

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.Element:
        return self._next_from[0](())

    @always_inline
    def _next_from[i: Int](mut self, var found: Tuple[...]) raises StopIteration -> Self.Element:
        comptime if i == len(Self.Is):
            return rebind_var[Self.Element](found^)
        else:
            return self._next_from[i + 1](found^.concat((next(self.inner[i]),)))

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        var least = self.inner[0].bounds()
        comptime for i in range(1, len(Self.Is)):
            least = _least_bounds(least, self.inner[i].bounds())
        return least


@always_inline
def zip[
    A: Iterable, B: Iterable, C: Iterable
](ref a: A, ref b: B, ref c: C) -> _Zip[
    A.IteratorType[origin_of(a)],
    B.IteratorType[origin_of(b)],
    C.IteratorType[origin_of(c)],
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {(iter(a), iter(b), iter(c))}


@always_inline
def zip[
    A: Iterable, B: Iterable, C: Iterable, D: Iterable
](ref a: A, ref b: B, ref c: C, ref d: D) -> _Zip[
    A.IteratorType[origin_of(a)],
    B.IteratorType[origin_of(b)],
    C.IteratorType[origin_of(c)],
    D.IteratorType[origin_of(d)],
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {(iter(a), iter(b), iter(c), iter(d))}


@always_inline
def zip[
    A: Iterable, B: Iterable, C: Iterable, D: Iterable, E: Iterable
](ref a: A, ref b: B, ref c: C, ref d: D, ref e: E) -> _Zip[
    A.IteratorType[origin_of(a)],
    B.IteratorType[origin_of(b)],
    C.IteratorType[origin_of(c)],
    D.IteratorType[origin_of(d)],
    E.IteratorType[origin_of(e)],
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {(iter(a), iter(b), iter(c), iter(d), iter(e))}


@always_inline
def zip[
    A: Iterable, B: Iterable, C: Iterable, D: Iterable, E: Iterable, F: Iterable
](ref a: A, ref b: B, ref c: C, ref d: D, ref e: E, ref f: F) -> _Zip[
    A.IteratorType[origin_of(a)],
    B.IteratorType[origin_of(b)],
    C.IteratorType[origin_of(c)],
    D.IteratorType[origin_of(d)],
    E.IteratorType[origin_of(e)],
    F.IteratorType[origin_of(f)],
]:
    """Gives tuples of one item from each, until the shortest ends."""
    return {(iter(a), iter(b), iter(c), iter(d), iter(e), iter(f))}
