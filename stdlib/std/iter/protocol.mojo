"""What `for` needs."""


@fieldwise_init
struct StopIteration(TrivialRegisterPassable, Writable):
    """What an iterator raises when it has no more items."""

    def write_to(self, mut writer: Some[Writer]):
        """Writes its name."""
        writer.write_string("StopIteration")


trait Iterator(Movable):
    """It gives items one by one."""

    comptime Element: Movable
    """The type of the items."""

    def __next__(mut self) raises StopIteration -> Self.Element:
        """Returns the next item."""
        ...

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        """Returns the least and, if it is known, the greatest number of items that remain."""
        return 0, None

    def nth(var self, n: Int) -> Optional[Self.Element]:
        """Returns the item after the next `n`, if there is one."""
        try:
            for _ in range(n):
                _ = self.__next__()
            return self.__next__()
        except:
            return None


trait _LendingIterator(Iterator):
    """It gives its items by reference, so that generic code need not copy them."""

    def __next__(mut self) raises StopIteration -> ref[ImmUntrackedOrigin] Self.Element:
        ...


trait Iterable:
    """It can be iterated over, and stays as it is."""

    comptime IteratorType[iterable_mut: Bool, //, iterable_origin: Origin[mut=iterable_mut]]: Iterator
    """Its iterator."""

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        """Returns an iterator over it."""
        ...


comptime _ItemOf[I: Iterable] = I.IteratorType[ImmUntrackedOrigin].Element


trait IterableOwned:
    """It can be consumed by iterating over it."""

    comptime IteratorOwnedType: Iterator
    """The iterator that takes it over."""

    def __iter__(var self) -> Self.IteratorOwnedType:
        """Returns an iterator that owns its items."""
        ...


trait _SelfIterable(Iterable, IterableOwned, Iterator):
    """An iterator that can itself stand in a `for`."""

    comptime IteratorType[iterable_mut: Bool, //, iterable_origin: Origin[mut=iterable_mut]] = Self
    """It is its own iterator."""
    comptime IteratorOwnedType = Self
    """It is its own iterator."""

    @always_inline
    def __iter__(ref self) -> Self:
        comptime assert conforms_to(Self, Copyable), "this iterator cannot be copied: transfer it with '^'"
        return __copy(self)

    @always_inline
    def __iter__(var self) -> Self:
        return self^


@always_inline
def iter[I: Iterable](ref iterable: I) -> I.IteratorType[origin_of(iterable)]:
    """Returns an iterator over the value."""
    return iterable.__iter__()


@always_inline
def iter[I: IterableOwned](var iterable: I) -> I.IteratorOwnedType:
    """Returns an iterator that consumes the value."""
    return iterable^.__iter__()


@always_inline
def next[I: Iterator](mut iterator: I) raises StopIteration -> I.Element:
    """Returns the iterator's next item."""
    return iterator.__next__()
