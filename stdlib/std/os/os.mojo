"""Stopping the program."""

from std._bridge import fail
from std.reflection.location import SourceLocation


@always_inline
def abort() -> Never:
    """Stops the program with a run-time error."""
    fail("the program aborted")


@always_inline
def abort[*Ts: Writable, prefix: StaticString = ""](*messages: *Ts, location: Optional[SourceLocation] = None) -> Never:
    """Stops the program with a run-time error that says the prefix, if there is one, and the messages."""
    var message = String(*messages)
    comptime if prefix:
        message = String(prefix, " ", message)
    fail(location.value().prefix(message) if location else message)
