"""Asks what is at a path."""

from _core.runtime._files import _file_size, _is_directory, _real_path
from std._bridge import CoreString, core_text, from_core_int, from_core_string
from std.io.file_descriptor import _reason
from std.os._host import check, on_path
from std.os.folders import getcwd
from std.os.fstat import lstat
from std.os.pathlike import PathLike
from std.stat import S_ISLNK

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


def islink(path: Some[PathLike]) -> Bool:
    """Whether there is a symbolic link at `path`."""
    try:
        return S_ISLNK(lstat(path).st_mode)
    except:
        return False


def lexists(path: Some[PathLike]) -> Bool:
    """Whether there is anything at `path`, if only a link that leads nowhere."""
    return exists(path) or islink(path)


def realpath(path: Some[PathLike]) raises -> String:
    """Returns the path from the root, with every link followed. It raises if there is nothing there."""
    var text = path.__fspath__()
    var resolved = CoreString()
    var result = from_core_int(_real_path(core_text(text), resolved))
    _ = text
    if result < 0:
        raise Error("realpath failed to resolve: ", _reason(result))
    return from_core_string(resolved)


def getsize(path: Some[PathLike]) raises -> Int:
    """Returns a file's size in bytes."""
    var text = path.__fspath__()
    return check(on_path[_file_size](text), "Failed to measure", text)


def abspath(path: Some[PathLike]) raises -> String:
    """Returns the path from the root, in its normal form."""
    return normpath(join(getcwd(), path.__fspath__()))
