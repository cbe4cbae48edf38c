"""What several containers share."""

from std.iter.protocol import _LendingIterator, _SelfIterable


trait _FrontPoppable(Movable, Sized):
    comptime ElementType: Movable

    def _pop_front(mut self) -> Self.ElementType:
        ...


@fieldwise_init
struct _Draining[C: _FrontPoppable](Sized, _SelfIterable):
    """Owns a container, and gives up its elements from the front."""

    comptime Element = Self.C.ElementType

    var container: Self.C

    def __next__(mut self) raises StopIteration -> Self.Element:
        if len(self.container) == 0:
            raise StopIteration()
        return self.container._pop_front()

    def __len__(self) -> Int:
        return len(self.container)

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return len(self), len(self)


def _write_items[I: _LendingIterator, //, *, as_source: Bool](
    mut writer: Some[Writer], opening: String, var items: I, closing: StaticString
):
    comptime assert conforms_to(I.Element, Writable)
    var separator = StaticString()
    writer.write_string(opening)
    try:
        while True:
            ref item = items.__next__()
            writer.write_string(separator)
            separator = ", "
            comptime if as_source:
                item.write_repr_to(writer)
            else:
                item.write_to(writer)
    except:
        writer.write_string(closing)
