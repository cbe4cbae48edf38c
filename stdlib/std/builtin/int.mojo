"""`Int`, and the traits of what converts to it."""

from std._bridge import from_raw_index

comptime Int = __mlir_type.`int`
"""A signed 64-bit integer: `Scalar[DType.int]`."""


trait Intable:
    """`Int(value)` converts it."""

    def __int__(self) -> Int:
        """Returns it as an integer."""
        ...


trait IntableRaising:
    """`Int(value)` converts it, or raises."""

    def __int__(self) raises -> Int:
        """Returns it as an integer."""
        ...


trait Indexer:
    """Its values can be indices."""

    def __mlir_index__(self) -> __mlir_type.index:
        """Returns it as a raw index."""
        ...


@always_inline
def index[T: Indexer](idx: T, /) -> Int:
    """Returns an index as an `Int`."""
    return from_raw_index(idx.__mlir_index__())
