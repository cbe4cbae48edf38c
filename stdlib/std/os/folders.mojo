"""Makes, lists and removes files and folders."""

from _core.runtime._files import (
    _change_directory,
    _current_directory,
    _link,
    _list_directory,
    _make_directory,
    _remove,
    _remove_directory,
    _rename,
)
from std._bridge import CoreString, core_int, core_text, from_core_int, from_core_string
from std.ffi.errno import ErrNo
from std.io.io_error import IOError

from ._host import check, on_path
from .path import dirname, exists, isdir
from .pathlike import PathLike

comptime sep = "/"
"""What separates the parts of a path."""
comptime SEEK_SET: UInt8 = 0
"""Makes `seek` count from the start of the file."""
comptime SEEK_CUR: UInt8 = 1
"""Makes `seek` count from the current position."""
comptime SEEK_END: UInt8 = 2
"""Makes `seek` count from the end of the file."""


def getcwd() raises -> String:
    """Returns the current folder. In the playground it starts as `/`, the project's root."""
    var path = CoreString()
    _ = check(from_core_int(_current_directory(path)), "Failed to find the folder", ".")
    return from_core_string(path)


def chdir(path: Some[PathLike]) raises:
    """Changes the current folder."""
    var text = path.__fspath__()
    _ = check(on_path[_change_directory](text), "Failed to enter", text)


def listdir(path: Some[PathLike]) raises -> List[String]:
    """Returns the names in a folder, sorted."""
    var text = path.__fspath__()
    var packed = CoreString()
    _ = check(from_core_int(_list_directory(core_text(text), packed)), "Failed to list", text)
    var names = from_core_string(packed)
    return [String(name) for name in names.split("\0") if name]


def mkdir(path: Some[PathLike], mode: Int = 0o777) raises:
    """Makes a folder, whose parent must exist. File permissions are ignored."""
    var text = path.__fspath__()
    _ = check(on_path[_make_directory](text), "Can not create directory:", text)


def makedirs(path: Some[PathLike], mode: Int = 0o777, exist_ok: Bool = False) raises:
    """Makes a folder and any parents that it lacks. Raises if it exists, unless `exist_ok`."""
    var parent = _parent(path.__fspath__())
    if parent and not exists(parent):
        makedirs(parent, exist_ok=True)
    if not (exist_ok and isdir(path)):
        mkdir(path)


def rmdir(path: Some[PathLike]) raises:
    """Removes an empty folder."""
    var text = path.__fspath__()
    _ = check(on_path[_remove_directory](text), "Can not remove directory:", text)


def removedirs(path: Some[PathLike]) raises:
    """Removes an empty folder, then each of its named parents that this leaves empty."""
    rmdir(path)
    var parent = _parent(path.__fspath__())
    if parent:
        try:
            removedirs(parent)
        except:
            pass


def remove(path: Some[PathLike]) raises IOError:
    """Removes a file."""
    var text = path.__fspath__()
    var result = on_path[_remove](text)
    if result < 0:
        raise IOError(errno=ErrNo(-result), operation="unlink " + text)


def unlink(path: Some[PathLike]) raises IOError:
    """Removes a file, as `remove` does."""
    remove(path)


def rename(source: Some[PathLike], destination: Some[PathLike]) raises:
    """Renames a file or a folder, replacing any file at `destination`."""
    var old = source.__fspath__()
    var new = destination.__fspath__()
    _ = check(from_core_int(_rename(core_text(old), core_text(new))), "Can not rename", old)
    _ = new


def symlink(target: Some[PathLike], linkpath: Some[PathLike]) raises:
    """Makes a symbolic link to `target`. A project's files in the playground cannot have links."""
    _make_link(target.__fspath__(), linkpath.__fspath__(), is_symbolic=True)


def link(oldpath: Some[PathLike], newpath: Some[PathLike]) raises:
    """Gives a file a second name. A project's files in the playground cannot have links."""
    _make_link(oldpath.__fspath__(), newpath.__fspath__(), is_symbolic=False)


def _make_link(target: String, path: String, *, is_symbolic: Bool) raises:
    var result = _link(core_text(target), core_text(path), core_int(Int(is_symbolic)))
    _ = check(from_core_int(result), "Can not create link:", path)


def _parent(path: String) -> String:
    return dirname(String(path.rstrip("/")))
