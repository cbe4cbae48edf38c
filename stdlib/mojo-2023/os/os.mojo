"""Folders and files. A path may be text or a `Path`."""

from runtime._files import (
    _change_directory,
    _check,
    _current_directory,
    _list_directory,
    _make_directory,
    _remove,
    _remove_directory,
    _rename,
)
from runtime._host import _fail

from .path import dirname, exists, isdir

alias sep = "/"
"""What separates the parts of a path."""
alias SEEK_SET = 0
"""Makes `seek` count from the start of the file."""
alias SEEK_CUR = 1
"""Makes `seek` count from the current position."""
alias SEEK_END = 2
"""Makes `seek` count from the end of the file."""


fn abort():
    """Stops the program with a run-time error."""
    _fail("the program aborted")


fn abort(message: String):
    """Stops the program with a run-time error that says `message`."""
    _fail(message._as_ptr(), len(message))


fn getcwd() raises -> String:
    """Gives the current folder. In the playground it starts as `/`, the project's root."""
    var path = String()
    _ = _check(_current_directory(path), "cannot find the folder", ".")
    return path^


fn chdir(path: String) raises:
    """Changes the current folder."""
    _ = _check(_change_directory(path._strref_dangerous()), "cannot enter", path)


fn listdir(path: String = ".") raises -> List[String]:
    """Gives the names in a folder, sorted."""
    var packed = String()
    _ = _check(_list_directory(path._strref_dangerous(), packed), "cannot list", path)
    var names = List[String]()
    var start = 0
    while start < len(packed):
        let name = StringRef(packed._as_ptr() + start)
        names.append(name)
        start += len(name) + 1
    return names^


fn mkdir(path: String) raises:
    """Makes a folder, whose parent must exist."""
    _ = _check(_make_directory(path._strref_dangerous()), "cannot make the folder", path)


fn makedirs(path: String, exist_ok: Bool = False) raises:
    """Makes a folder and any parents that it lacks. Raises if it exists, unless `exist_ok`."""
    if len(path) > 1 and path.endswith(sep):
        return makedirs(path[:-1], exist_ok)
    let parent = dirname(path)
    if parent and not exists(parent):
        makedirs(parent, exist_ok=True)
    if not (exist_ok and isdir(path)):
        mkdir(path)


fn rmdir(path: String) raises:
    """Removes an empty folder."""
    _ = _check(_remove_directory(path._strref_dangerous()), "cannot remove the folder", path)


fn remove(path: String) raises:
    """Removes a file."""
    _ = _check(_remove(path._strref_dangerous()), "cannot remove", path)


fn unlink(path: String) raises:
    """Removes a file, as `remove` does."""
    remove(path)


fn rename(source: String, destination: String) raises:
    """Renames a file or a folder, replacing any file at `destination`."""
    _ = _check(_rename(source._strref_dangerous(), destination._strref_dangerous()), "cannot rename", source)
