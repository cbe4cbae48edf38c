"""Ending the program."""

import _core.sys.arg as core
from std._bridge import core_int, stop


def exit() -> Never:
    """Ends the program at once, from any thread, with the status 0."""
    exit(0)


def exit[T: Intable, //](code: T) -> Never:
    """Ends the program at once, from any thread, with an exit status."""
    core.exit(core_int(Int(code)))
    stop()
