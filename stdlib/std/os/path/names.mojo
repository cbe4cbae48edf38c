"""Takes paths apart and puts them together, without looking at any file."""

from std.os.pathlike import PathLike


def is_absolute(path: Some[PathLike]) -> Bool:
    """Tells whether a path starts at the root."""
    return path.__fspath__().startswith("/")


def join(var path: String, *paths: String) -> String:
    """Joins paths with slashes. An absolute part discards those before it.

    ```mojo
    from std.os.path import join

    print(join("docs", "tour", "index.md"))
    ```

    ```output
    docs/tour/index.md
    ```
    """
    for part in paths:
        if part.startswith("/"):
            path = part
        elif not path or path.endswith("/"):
            path += part
        else:
            path += "/" + part
    return path^


def split(path: Some[PathLike]) -> Tuple[String, String]:
    """Gives what precedes the last slash and what follows it. The first ends in a slash only if it is the root."""
    var text = path.__fspath__()
    var name_start = text.rfind("/") + 1
    var head = String(text[byte=:name_start])
    var trimmed = String(head.rstrip("/"))
    return (trimmed if trimmed else head, String(text[byte=name_start:]))


def basename(path: Some[PathLike]) -> String:
    """Gives what follows the last slash."""
    return split(path)[1]


def dirname(path: Some[PathLike]) -> String:
    """Gives what precedes the last slash, or `/` for an entry of the root."""
    return split(path)[0]


def split_extension(path: Some[PathLike]) -> Tuple[String, String]:
    """Gives the path without its extension, and the extension with its dot. A name's leading dots start none."""
    var text = path.__fspath__()
    var name_start = text.rfind("/") + 1
    var dot = text.rfind(".")
    if dot <= name_start or not text[byte=name_start:dot].lstrip("."):
        return (text, String())
    return (String(text[byte=:dot]), String(text[byte=dot:]))


def splitroot(path: Some[PathLike]) -> Tuple[String, String, String]:
    """Gives the drive, which is always empty, the root and the rest. Exactly two slashes are a root of their own."""
    var text = path.__fspath__()
    var slashes = text.byte_length() - text.lstrip("/").byte_length()
    var length = 2 if slashes == 2 else min(slashes, 1)
    return (String(), String(text[byte=:length]), String(text[byte=length:]))


def normpath(path: Some[PathLike]) -> String:
    """Removes `.` parts and repeated slashes, and lets each `..` cancel the part before it."""
    var _, root, rest = splitroot(path)
    var parts = List[String]()
    for part in rest.split("/"):
        if part == ".." and parts and parts[len(parts) - 1] != "..":
            _ = parts.pop()
        elif part and part != "." and not (part == ".." and root):
            parts.append(String(part))
    var normal = root + "/".join(parts)
    return normal if normal else String(".")
