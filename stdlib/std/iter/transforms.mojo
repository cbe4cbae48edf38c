"""Iterators that change, choose or look ahead at the items of another."""

from std.collections.optional import _Once

from .protocol import _ItemOf, _SelfIterable


@fieldwise_init
struct _Map[I: Iterator, R: Movable, F: def(var I.Element) -> R](
    Copyable where conforms_to(I, Copyable) and conforms_to(F, Copyable), _SelfIterable
):
    comptime Element = Self.R

    var inner: Self.I
    var function: Self.F

    @always_inline
    def __next__(mut self) raises StopIteration -> Self.R:
        return self.function(next(self.inner))

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.inner.bounds()


def map[
    I: Iterable, R: Movable, //, F: def(var _ItemOf[I]) -> R
](ref iterable: I, var function: F) -> _Map[I.IteratorType[origin_of(iterable)], R, F]:
    """Gives a function's result for each item."""
    return {iter(iterable), function^}


def map[
    I: IterableOwned, R: Movable, //, F: def(var I.IteratorOwnedType.Element) -> R
](var iterable: I, var function: F) -> _Map[I.IteratorOwnedType, R, F]:
    """Gives a function's result for each item, consuming the iterable."""
    return {iter(iterable^), function^}


def map[
    I: Iterable, R: Movable, //, function: def(var _ItemOf[I]) thin -> R
](ref iterable: I) -> _Map[I.IteratorType[origin_of(iterable)], R, def(var _ItemOf[I]) thin -> R]:
    """Takes the function as a parameter."""
    return {iter(iterable), function}


@fieldwise_init
struct _Filter[I: Iterator, F: def(I.Element) -> Bool](
    Copyable where conforms_to(I, Copyable) and conforms_to(F, Copyable), _SelfIterable
):
    comptime Element = Self.I.Element

    var inner: Self.I
    var predicate: Self.F

    def __next__(mut self) raises StopIteration -> Self.Element:
        while True:
            var item = next(self.inner)
            if self.predicate(item):
                return item^

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return 0, self.inner.bounds()[1]


def filter[
    I: Iterable, //, F: def(_ItemOf[I]) -> Bool
](ref iterable: I, var predicate: F) -> _Filter[I.IteratorType[origin_of(iterable)], F]:
    """Gives the items for which a function is true."""
    return {iter(iterable), predicate^}


def filter[
    I: IterableOwned, //, F: def(I.IteratorOwnedType.Element) -> Bool
](var iterable: I, var predicate: F) -> _Filter[I.IteratorOwnedType, F]:
    """Gives the items for which a function is true, consuming the iterable."""
    return {iter(iterable^), predicate^}


@fieldwise_init
struct _Peekable[I: Iterator](
    Copyable where conforms_to(I, Copyable) and conforms_to(I.Element, Copyable), _SelfIterable
):
    comptime Element = Self.I.Element

    var inner: Self.I
    var ahead: Optional[Self.Element]

    def __next__(mut self) raises StopIteration -> Self.Element:
        if self.ahead:
            return self.ahead.unsafe_take()
        return next(self.inner)

    def peek(mut self) -> Optional[Pointer[Self.Element, ImmOrigin(origin_of(self))]]:
        """Points to the next item, if there is one, without going past it."""
        if not self.ahead:
            try:
                self.ahead = next(self.inner)
            except:
                return None
        return Pointer[Self.Element, ImmOrigin(origin_of(self))](to=self.ahead.unsafe_value())

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        var held = Int(Bool(self.ahead))
        return _sum_of_bounds(self.inner.bounds(), (held, Optional(held)))


def peekable[I: Iterable](ref iterable: I) -> _Peekable[I.IteratorType[origin_of(iterable)]]:
    """Gives the items, and lets `peek()` show the next one."""
    return {iter(iterable), None}


def peekable[I: IterableOwned](var iterable: I) -> _Peekable[I.IteratorOwnedType]:
    """Gives the items, and lets `peek()` show the next one, consuming the iterable."""
    return {iter(iterable^), None}


@fieldwise_init
struct _Chain[A: Iterator, B: Iterator](
    Copyable where conforms_to(A, Copyable) and conforms_to(B, Copyable), _SelfIterable
):
    comptime Element = Self.A.Element

    var first: Self.A
    var second: Self.B

    def __next__(mut self) raises StopIteration -> Self.Element:
        comptime assert Self.A.Element == Self.B.Element, "to be chained, iterables must have items of one type"
        try:
            return next(self.first)
        except:
            return rebind_var[Self.Element](next(self.second))

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return _sum_of_bounds(self.first.bounds(), self.second.bounds())


def _sum_of_bounds(a: Tuple[Int, Optional[Int]], b: Tuple[Int, Optional[Int]]) -> Tuple[Int, Optional[Int]]:
    return a[0] + b[0], Optional(a[1].value() + b[1].value()) if a[1] and b[1] else None


def chain[A: Iterable, B: Iterable](
    ref a: A, ref b: B
) -> _Chain[A.IteratorType[origin_of(a)], B.IteratorType[origin_of(b)]]:
    """Gives the items of each in turn."""
    return {iter(a), iter(b)}


def chain[A: IterableOwned, B: IterableOwned](
    var a: A, var b: B
) -> _Chain[A.IteratorOwnedType, B.IteratorOwnedType]:
    """Gives the items of each in turn, consuming them."""
    return {iter(a^), iter(b^)}


def chain[A: Iterable, B: Iterable, C: Iterable](
    ref a: A, ref b: B, ref c: C
) -> _Chain[A.IteratorType[origin_of(a)], _Chain[B.IteratorType[origin_of(b)], C.IteratorType[origin_of(c)]]]:
    """Gives the items of each in turn."""
    return {iter(a), {iter(b), iter(c)}}


def chain[A: IterableOwned, B: IterableOwned, C: IterableOwned](
    var a: A, var b: B, var c: C
) -> _Chain[A.IteratorOwnedType, _Chain[B.IteratorOwnedType, C.IteratorOwnedType]]:
    """Gives the items of each in turn, consuming them."""
    return {iter(a^), {iter(b^), iter(c^)}}


def once[T: Movable, //](var element: T) -> _Once[T]:
    """Gives one item."""
    return {element^}


def empty[T: Movable]() -> _Once[T]:
    """Gives no items."""
    return {None}
