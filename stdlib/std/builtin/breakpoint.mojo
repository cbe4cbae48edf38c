"""Stopping for a debugger."""

from std._bridge import fail


def breakpoint():
    """Stops the program, as it does anywhere when no debugger is attached."""
    fail("reached 'breakpoint()', and there is no debugger")
