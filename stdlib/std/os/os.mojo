"""Stopping the program."""

from std._bridge import fail


@always_inline
def abort() -> Never:
    """Stops the program with a run-time error."""
    fail("the program aborted")


@always_inline
def abort[*Ts: Writable](*messages: *Ts) -> Never:
    """Stops the program with a run-time error that says the messages."""
    fail(String(*messages))
