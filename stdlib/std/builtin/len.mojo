"""Lengths."""


trait Sized:
    """It has a length."""

    def __len__(self) -> Int:
        """Returns its length."""
        ...


trait SizedRaising:
    """It has a length, though asking may raise."""

    def __len__(self) raises -> Int:
        """Returns its length."""
        ...


@always_inline
def len[T: Sized](value: T) -> Int:
    """Returns the number of items."""
    return value.__len__()


@__fallback
@always_inline
def len[T: SizedRaising](value: T) raises -> Int:
    """Returns the number of items."""
    return value.__len__()
