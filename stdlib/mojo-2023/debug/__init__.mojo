"""Stopping a program on purpose."""

from builtin.debug_assert import _fail_with
from runtime._host import _fail


fn trap():
    """Stops the program with a run-time failure."""
    _fail("trap was called")


fn trap[T: Stringable](message: T):
    """Stops the program with a run-time failure that shows `message`."""
    _fail_with(message.__str__())
