"""Where a function was called."""

from std.reflection.location import SourceLocation, call_location


@always_inline
def __call_location[inline_count: Int = 1]() -> SourceLocation:
    return call_location[inline_count = inline_count + 1]()
