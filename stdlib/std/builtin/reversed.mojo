"""Iterating backwards."""


trait _Reversible:
    comptime ReversedType[mut: Bool, //, origin: Origin[mut=mut]]: Iterator

    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        ...


@always_inline
def reversed[T: _Reversible](ref value: T) -> T.ReversedType[origin_of(value)]:
    """Iterates from the last item to the first."""
    return value.__reversed__()
