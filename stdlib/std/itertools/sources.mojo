"""Iterators that count, repeat and combine."""

from std.iter.protocol import _SelfIterable

from .slicing import _counted, _Take


@fieldwise_init
struct _Count(TrivialRegisterPassable, _SelfIterable):
    comptime Element = Int

    var value: Int
    var step: Int

    def __next__(mut self) raises StopIteration -> Int:
        self.value += self.step
        return self.value - self.step


def count(start: Int = 0, step: Int = 1) -> _Count:
    """Counts without end.

    ```mojo
    from std.itertools import count, take

    print(List(take(count(10, 5), 3)))
    ```

    ```output
    [10, 15, 20]
    ```
    """
    return {start, step}


@fieldwise_init
struct _Forever[T: Copyable](Copyable, _SelfIterable):
    comptime Element = Self.T

    var value: Self.T

    def __next__(mut self) raises StopIteration -> Self.T:
        return self.value.copy()

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return Int.MAX, None


def repeat[T: Copyable](element: T, *, times: Int) -> _Take[_Forever[T]]:
    """Gives copies of one value."""
    return {{element.copy()}, _counted(times)}


def _copy_of[T: Movable](value: T) -> T:
    comptime assert conforms_to(T, Copyable), "an iterator that is repeated, and its items, must be Copyable"
    return value.copy()


struct _Cycle[I: Iterator](Copyable where conforms_to(I, Copyable), _SelfIterable):
    comptime Element = Self.I.Element

    var start: Self.I
    var current: Self.I

    def __init__(out self, var start: Self.I):
        self.current = _copy_of(start)
        self.start = start^

    def __next__(mut self) raises StopIteration -> Self.Element:
        try:
            return next(self.current)
        except:
            self.rewind()
            return next(self.current)

    def rewind(mut self):
        self.current = _copy_of(self.start)


def cycle[I: Iterable](ref iterable: I) -> _Cycle[I.IteratorType[origin_of(iterable)]]:
    """Gives the items again and again."""
    return {iter(iterable)}


@fieldwise_init
struct _Product2[A: Iterator, B: Iterator](
    Copyable where conforms_to(A, Copyable) and conforms_to(B, Copyable) and conforms_to(A.Element, Copyable), _SelfIterable
):
    comptime Element = Tuple[Self.A.Element, Self.B.Element]

    var outer: Self.A
    var inner: _Cycle[Self.B]
    var held: Optional[Self.A.Element]

    def __next__(mut self) raises StopIteration -> Self.Element:
        if self.held:
            try:
                return _copy_of(self.held.value()), next(self.inner.current)
            except:
                self.inner.rewind()
        self.held = None
        self.held = next(self.outer)
        return _copy_of(self.held.value()), next(self.inner.current)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        var rows = self.outer.bounds()
        var row = self.inner.start.bounds()
        var rest = self.inner.current.bounds() if self.held else (0, Optional(0))
        if not (rows[1] and row[1] and rest[1]):
            return rows[0] * row[0] + rest[0], None
        return rows[0] * row[0] + rest[0], rows[1].value() * row[1].value() + rest[1].value()


@fieldwise_init
struct _Product3[A: Iterator, B: Iterator, C: Iterator](
    Copyable where conforms_to(_Product2[A, _Product2[B, C]], Copyable), _SelfIterable
):
    comptime Element = Tuple[Self.A.Element, Self.B.Element, Self.C.Element]

    var pairs: _Product2[Self.A, _Product2[Self.B, Self.C]]

    def __next__(mut self) raises StopIteration -> Self.Element:
        var pair = next(self.pairs)
        return _copy_of(pair[0]), _copy_of(pair[1][0]), _copy_of(pair[1][1])

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.pairs.bounds()


@fieldwise_init
struct _Product4[A: Iterator, B: Iterator, C: Iterator, D: Iterator](
    Copyable where conforms_to(_Product2[A, _Product3[B, C, D]], Copyable), _SelfIterable
):
    comptime Element = Tuple[Self.A.Element, Self.B.Element, Self.C.Element, Self.D.Element]

    var pairs: _Product2[Self.A, _Product3[Self.B, Self.C, Self.D]]

    def __next__(mut self) raises StopIteration -> Self.Element:
        var pair = next(self.pairs)
        return _copy_of(pair[0]), _copy_of(pair[1][0]), _copy_of(pair[1][1]), _copy_of(pair[1][2])

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.pairs.bounds()


def product[A: Iterable, B: Iterable](a: A, b: B) -> _Product2[
    A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)]
]:
    """Gives every tuple of one item from each, with the last changing fastest."""
    return {iter(a), {iter(b)}, None}


def product[A: Iterable, B: Iterable, C: Iterable](a: A, b: B, c: C) -> _Product3[
    A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)], C.IteratorType[origin_of(c)]
]:
    """Gives every tuple of one item from each, with the last changing fastest."""
    return {{iter(a), {product(b, c)}, None}}


def product[A: Iterable, B: Iterable, C: Iterable, D: Iterable](a: A, b: B, c: C, d: D) -> _Product4[
    A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)], C.IteratorType[origin_of(c)], D.IteratorType[origin_of(d)]
]:
    """Gives every tuple of one item from each, with the last changing fastest."""
    return {{iter(a), {product(b, c, d)}, None}}
