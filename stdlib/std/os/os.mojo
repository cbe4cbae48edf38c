"""Stopping the program."""

from std._bridge import fail


@always_inline
def abort() -> Never:
    """Stops the program with a run-time error."""
    fail("the program aborted")


@always_inline
def abort[*Ts: Writable, prefix: StaticString = ""](*messages: *Ts) -> Never:
    """Stops the program with a run-time error that says the prefix, if there is one, and the messages."""
    comptime if prefix:
        fail(String(prefix, " ", String(*messages)))
    else:
        fail(String(*messages))
