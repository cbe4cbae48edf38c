"""Asks what is at a path."""

from _core.runtime._files import _file_size, _is_directory
from std.os._host import check, on_path
from std.os.folders import getcwd
from std.os.pathlike import PathLike

from .names import join, normpath


def exists(path: Some[PathLike]) -> Bool:
    """Whether there is a file or a folder at `path`."""
    return on_path[_is_directory](path.__fspath__()) >= 0


def isdir(path: Some[PathLike]) -> Bool:
    """Whether there is a folder at `path`."""
    return on_path[_is_directory](path.__fspath__()) == 1


def isfile(path: Some[PathLike]) -> Bool:
    """Whether there is a file at `path`."""
    return on_path[_is_directory](path.__fspath__()) == 0


def getsize(path: Some[PathLike]) raises -> Int:
    """Returns a file's size in bytes."""
    var text = path.__fspath__()
    return check(on_path[_file_size](text), "Failed to measure", text)


def abspath(path: Some[PathLike]) raises -> String:
    """Returns the path from the root, in its normal form."""
    return normpath(join(getcwd(), path.__fspath__()))
