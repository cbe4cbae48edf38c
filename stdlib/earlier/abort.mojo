"""`abort` could stand for a value of any type."""

from std.os import abort as current_abort


@always_inline
def abort[*, prefix: StaticString = "ABORT:"]() -> Never:
    """Stops the program."""
    return current_abort()


@always_inline
def abort[*Ts: Writable, prefix: StaticString = "ABORT:"](*messages: *Ts) -> Never:
    """Stops the program with a message."""
    return current_abort(String(*messages))


@__fallback
@always_inline
def abort[result: AnyType, *Ts: Writable](*messages: *Ts) -> result:
    """Stops the program where a value is needed."""
    return current_abort(String(*messages))
