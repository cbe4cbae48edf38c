"""Standard input."""

from _core.builtin.file import input as _read_line
from std._bridge import from_core_string


def input(prompt: String = "") raises -> String:
    """Prints `prompt`, then reads a line of standard input, without its line break. Raises at the end of input."""
    print(prompt, end="")
    try:
        return from_core_string(_read_line())
    except:
        raise Error("EOF when reading a line")
