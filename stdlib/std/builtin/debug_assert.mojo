"""Checks that stop the program."""

from std._bridge import fail, report_failure, stop

comptime _MODE = __mlir_op.`kindling.defined_value`[name="ASSERT"]()
comptime _ASSERTS_ALL = Bool(__mlir_op.`kindling.feature`[name="checked"]()) or _MODE == "all" or _MODE == "warn"


@always_inline
def debug_assert[
    assert_mode: StaticString = "none", *Ts: Writable, cpu_only: Bool = False
](cond: Bool, *messages: *Ts):
    """Stops the program if the condition is false: under `-D ASSERT=all`, in checked mode, or if the mode is "safe".

    `-D ASSERT=warn` prints each failure and goes on, and `-D ASSERT=none` turns off the "safe" ones too.
    """
    comptime if _ASSERTS_ALL or (assert_mode == "safe" and _MODE != "none"):
        if not cond:
            _report_assertion(String(*messages))


@always_inline
def debug_assert[
    cond: def() capturing -> Bool, assert_mode: StaticString = "none", *Ts: Writable, cpu_only: Bool = False
](*messages: *Ts):
    """Calls the condition only if it is to be checked."""
    comptime if _ASSERTS_ALL or (assert_mode == "safe" and _MODE != "none"):
        if not cond():
            _report_assertion(String(*messages))


@__fallback
@always_inline
def debug_assert[
    F: def() -> Bool, //, assert_mode: StaticString = "none", *Ts: Writable, cpu_only: Bool = False
](cond: F, *messages: *Ts):
    """Calls the condition only if it is to be checked."""
    comptime if _ASSERTS_ALL or (assert_mode == "safe" and _MODE != "none"):
        if not cond():
            _report_assertion(String(*messages))


@always_inline
def _report_assertion(message: String):
    comptime if _MODE == "warn":
        from std._edition import IS_OF_2024
        from std.reflection.location import call_location

        var label = "Assert Warning: " if IS_OF_2024 else "Assert Error: "
        print(call_location[inline_count=2]().prefix(label + (message or "assertion failed")))
    else:
        fail("Assert Error: " + (message or "assertion failed"))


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
