"""Questions about paths, which may be text or a `Path`."""

from runtime._files import _check, _file_size, _is_directory


fn exists(path: String) -> Bool:
    """Tells whether there is a file or a folder at `path`."""
    return _is_directory(path._strref_dangerous()) >= 0


fn isdir(path: String) -> Bool:
    """Tells whether there is a folder at `path`."""
    return _is_directory(path._strref_dangerous()) == 1


fn isfile(path: String) -> Bool:
    """Tells whether there is a file at `path`."""
    return _is_directory(path._strref_dangerous()) == 0


fn getsize(path: String) raises -> Int:
    """Gives a file's size in bytes."""
    return _check(_file_size(path._strref_dangerous()), "cannot measure", path)


fn basename(path: String) -> String:
    """Gives what follows the last slash."""
    return path[path.rfind("/") + 1 :]


fn dirname(path: String) -> String:
    """Gives what precedes the last slash, or `/` for an entry of the root."""
    let slash = path.rfind("/")
    return path[: 1 if slash == 0 else max(slash, 0)]


fn join(first: String, *rest: String) -> String:
    """Joins paths with slashes. An absolute part discards those before it."""
    var joined = first
    for i in range(len(rest)):
        let part = rest[i]
        if part.startswith("/") or not joined:
            joined = part
        elif joined.endswith("/"):
            joined += part
        else:
            joined += "/" + part
    return joined^
