"""Checks that stop the program."""

from std._bridge import fail, report_failure, stop

comptime _ASSERTS_ALL = Bool(__mlir_op.`kindling.feature`[name="checked"]()) or (
    __mlir_op.`kindling.defined_value`[name="ASSERT"]() == "all"
)


@always_inline
def debug_assert[assert_mode: StaticString = "none", *Ts: Writable](cond: Bool, *messages: *Ts):
    """Stops the program if the condition is false: under `-D ASSERT=all`, in checked mode, or if the mode is "safe"."""
    comptime if _ASSERTS_ALL or assert_mode == "safe":
        if not cond:
            fail(String("Assert Error: ", String(*messages)))


@always_inline
def _checked_index(position: Some[Indexer], length: Int) -> Int:
    var at = index(position)
    if at.cast[DType.uint]() >= length.cast[DType.uint]():
        _report_index(at, length)
        stop()
    return at


@no_inline
def _report_index(position: Int, length: Int):
    report_failure(String("index ", position, " is out of bounds, as the length is ", length))
