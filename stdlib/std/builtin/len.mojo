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


@deprecated("a string has several lengths: write '.byte_length()', '.count_codepoints()' or '.count_graphemes()'")
@always_inline
def len(text: StringSpan) -> Int:
    """Returns the number of bytes, as before Mojo 1.1."""
    return text.byte_length()
