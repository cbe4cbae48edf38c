"""The check that the containers apply to an index."""

from std.builtin.debug_assert import _checked_index


@always_inline
def check_bounds(index: Some[Indexer], size: Int):
    """Stops the program unless the index is at least 0 and below `size`."""
    _ = _checked_index(index, size)
