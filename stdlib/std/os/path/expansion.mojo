"""Fills the environment's values into paths."""

from std.os.env import _lookup, getenv
from std.os.pathlike import PathLike
from std.os.users import getuid
from std.pwd import getpwnam, getpwuid


def expanduser(path: Some[PathLike]) raises -> String:
    """Replaces a leading `~` or `~name` by that user's home folder. The path stays as it is if that is not known."""
    var text = path.__fspath__()
    if not text.startswith("~"):
        return text^
    var name = text.split("/")[0][byte=1:]
    var home = _home_of(String(name))
    if not home:
        return text^
    var expanded = String(home.rstrip("/"), text[byte = 1 + name.byte_length() :])
    return expanded if expanded else String("/")


def _home_of(name: String) -> String:
    try:
        return getpwnam(name).pw_dir if name else getenv("HOME") or getpwuid(getuid()).pw_dir
    except:
        return String()


def expandvars(path: Some[PathLike]) -> String:
    """Replaces each `$NAME` and `${NAME}` that names an environment variable by its value."""
    var text = path.__fspath__()
    var expanded = String()
    var copied = 0
    var dollar = text.find("$")
    while dollar >= 0:
        var name, end = _name_after(text, dollar)
        var value = _lookup(name)
        if value:
            expanded.write(text[byte=copied:dollar], value.value())
            copied = end
        dollar = text.find("$", end)
    expanded.write(text[byte=copied:])
    return expanded^


def _name_after(text: String, dollar: Int) -> Tuple[String, Int]:
    """Gives the name, and where its mention ends."""
    var bytes = text.as_bytes()
    var end = dollar + 1
    if text[byte=end:].startswith("{"):
        var brace = text.find("}", end)
        if brace >= 0:
            return (String(text[byte = end + 1 : brace]), brace + 1)
    while end < len(bytes) and _is_name_byte(Int(bytes[end])):
        end += 1
    return (String(text[byte = dollar + 1 : end]), end)


def _is_name_byte(byte: Int) -> Bool:
    return ord("a") <= (byte | 0x20) <= ord("z") or ord("0") <= byte <= ord("9") or byte == ord("_")
