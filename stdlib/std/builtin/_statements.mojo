"""What the compiler calls for `assert` and for unpacking."""

from std._bridge import fail


@no_inline
def _assertion_failed(message: String):
    fail("Assert Error: " + message)


def _verify_length(length: Int, count: Int, has_rest: Bool) raises:
    if length < count or (length > count and not has_rest):
        raise Error("the pattern's length ", count, " or more" if has_rest else "", " does not match value length ", length)
