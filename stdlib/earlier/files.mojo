"""Removing a file raised a plain `Error`."""

from std.os import PathLike
from std.os import remove as current_remove


def remove(path: Some[PathLike]) raises:
    """Removes a file."""
    try:
        current_remove(path)
    except error:
        raise Error("Can not remove file: ", path.__fspath__(), ": ", error._message)


def unlink(path: Some[PathLike]) raises:
    """Removes a file, as `remove` does."""
    remove(path)
