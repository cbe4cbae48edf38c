"""How values were copied explicitly, and how iterators were stepped by hand."""

from std._bridge import fail
from std.iter.protocol import _LendingIterator, _SelfIterable


@__extension(Copyable)
struct CopyableMembers:
    @__fallback
    @always_inline
    def __init__(out self, *, other: Self):
        self = other.copy()


@__extension(_SelfIterable)
struct IteratorMembers:
    @__fallback
    def __has_next__(self) -> Bool:
        comptime if conforms_to(Self, Sized):
            return len(self) > 0
        else:
            return Bool(iter(self).nth(0))

    @__when("of_2024")
    def __next__(mut self) -> Self.Element where not conforms_to(Self, _LendingIterator):
        try:
            return self.__next__()
        except:
            return fail("the iterator has no more items")


@__extension(_LendingIterator)
struct LendingIteratorMembers:
    @__when("of_2024")
    def __next__(mut self) -> Pointer[Self.Element, MutUnsafeAnyOrigin]:
        try:
            return Pointer(to=self.__next__())._untracked()
        except:
            return fail("the iterator has no more items")
