"""Who runs the program."""

from _core.runtime._files import _user_id
from std._bridge import from_core_int


def getuid() -> Int:
    """Returns the number of the user, which is 0 in the playground."""
    return from_core_int(_user_id())
