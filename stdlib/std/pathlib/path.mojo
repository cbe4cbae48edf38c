"""Paths as values."""

from std.hash import Hasher
from std.os.folders import getcwd, listdir
from std.os.fstat import lstat, stat, stat_result
from std.os.path import basename, dirname, exists, expanduser, isdir, isfile, split_extension
from std.os.pathlike import PathLike
from std.reflection import call_location

comptime DIR_SEPARATOR = "/"
"""What separates the parts of a path."""


def cwd() raises -> Path:
    """Gives the current folder."""
    return Path(getcwd())


@always_inline
def _dir_of_current_file() raises -> Path:
    var folder = dirname(call_location().file_name())
    return Path(folder) if folder else Path(".")


struct Path(Boolable, Comparable, Hashable, ImplicitlyCopyable, PathLike, Writable):
    """The path of a file or a folder. Join paths with `/`.

    ```mojo
    from std.pathlib import Path

    var page = Path("docs") / "index.md"
    print(page, page.name(), page.suffix())
    ```

    ```output
    docs/index.md index.md .md
    ```
    """

    var path: String
    """The path as text."""

    def __init__(out self) raises:
        """Makes the path of the current folder."""
        self.path = getcwd()

    @implicit
    def __init__(out self, var path: String):
        """Makes a path from text."""
        self.path = path^

    @implicit
    def __init__(out self, path: StringLiteral):
        """Makes a path from a literal."""
        self.path = path

    def __init__(out self, path: StringSpan):
        """Makes a path from a view of text."""
        self.path = String(path)

    def __truediv__(self, suffix: Some[PathLike], out joined: Self):
        """Gives the path of `suffix` within this one."""
        joined = self
        joined /= suffix

    def __itruediv__(mut self, suffix: Some[PathLike]):
        """Extends the path by `suffix`."""
        if not self.path.endswith(DIR_SEPARATOR):
            self.path += DIR_SEPARATOR
        self.path += suffix.__fspath__()

    def __fspath__(self) -> String:
        """Gives the path as text."""
        return self.path

    def __bool__(self) -> Bool:
        """Tells whether the path has any text."""
        return Bool(self.path)

    def __eq__(self, other: Self) -> Bool:
        """Compares the paths' text."""
        return self.path == other.path

    def __lt__(self, other: Self) -> Bool:
        """Orders paths as their text."""
        return self.path < other.path

    def __hash__(self, mut hasher: Some[Hasher]):
        """Hashes the path's text."""
        self.path.__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]):
        """Writes the path's text."""
        writer.write(self.path)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the path as in `Path('a/b')`."""
        writer.write("Path(", repr(self.path), ")")

    def joinpath(self, *pathsegments: String, out joined: Self):
        """Gives this path extended by each segment in turn."""
        joined = self
        for segment in pathsegments:
            joined /= segment

    def name(self) -> String:
        """Gives the last part."""
        return basename(self)

    def suffix(self) -> String:
        """Gives the last part's extension, dot included. A leading dot does not start one."""
        var extension = split_extension(self)[1]
        return String() if extension == "." else extension

    def parts(self) -> List[StringSpan[origin_of(self.path)]]:
        """Gives what lies between the slashes."""
        return self.path.split(DIR_SEPARATOR)

    def expanduser(self) raises -> Self:
        """Replaces a leading `~` by the user's home folder."""
        return Self(expanduser(self))

    @staticmethod
    def home() raises -> Self:
        """Gives the user's home folder, or `~` if that is not known."""
        return Self("~").expanduser()

    def exists(self) -> Bool:
        """Tells whether there is a file or a folder here."""
        return exists(self)

    def is_dir(self) -> Bool:
        """Tells whether there is a folder here."""
        return isdir(self)

    def is_file(self) -> Bool:
        """Tells whether there is a file here."""
        return isfile(self)

    def stat(self) raises -> stat_result:
        """Gives the status of what is here, following links."""
        return stat(self)

    def lstat(self) raises -> stat_result:
        """Gives the status of what is here, which may be a link."""
        return lstat(self)

    def listdir(self) raises -> List[Self]:
        """Gives the names in this folder, sorted."""
        return [Self(name) for name in listdir(self)]

    def read_text(self) raises -> String:
        """Reads the whole file as text."""
        return open(self, "r").read()

    def read_bytes(self) raises -> List[Byte]:
        """Reads the whole file."""
        return open(self, "r").read_bytes()

    def write_text(self, value: Some[Writable]) raises:
        """Replaces the file's contents by a value's text, making the file if need be."""
        var text = String(value)
        self.write_bytes(text.as_bytes())

    def write_bytes(self, bytes: Span[Byte, _]) raises:
        """Replaces the file's contents, making the file if need be."""
        var file = open(self, "w")
        file.write_all(bytes)
        file.close()
