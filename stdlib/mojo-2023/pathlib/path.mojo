"""Paths as values."""

from os.os import getcwd, listdir
from os.path import basename, dirname, exists, isdir, isfile, join
from tensor import Tensor

alias DIR_SEPARATOR = "/"
"""What separates the parts of a path."""


fn cwd() raises -> Path:
    """Gives the current folder."""
    return Path(getcwd())


@value
struct Path(Stringable, KeyElement):
    """The path of a file or a folder. Join paths with `/`."""

    var path: String
    """The path as text."""

    fn __init__(inout self) raises:
        """Makes the path of the current folder."""
        self.path = getcwd()

    fn __init__(inout self, path: StringLiteral):
        """Makes a path from text."""
        self.path = path

    fn __init__(inout self, path: StringRef):
        """Makes a path from text."""
        self.path = path

    fn __init__(inout self, path: String):
        """Makes a path from text."""
        self.path = path

    fn __truediv__(self, suffix: String) -> Self:
        """Gives the path of `suffix` within this one."""
        return Self(join(self.path, suffix))

    fn __itruediv__(inout self, suffix: String):
        """Extends the path by `suffix`."""
        self.path = join(self.path, suffix)

    fn __str__(self) -> String:
        """Gives the path as text."""
        return self.path

    fn __fspath__(self) -> String:
        """Gives the path as text."""
        return self.path

    fn __bool__(self) -> Bool:
        """Tells whether the path has any text."""
        return len(self.path) > 0

    fn __eq__(self, other: Self) -> Bool:
        """Compares the paths' text."""
        return self.path == other.path

    fn __ne__(self, other: Self) -> Bool:
        """Compares the paths' text."""
        return self.path != other.path

    fn __hash__(self) -> Int:
        """Hashes the path's text."""
        return hash(self.path)

    fn name(self) -> String:
        """Gives the last part."""
        return basename(self.path)

    fn parent(self) -> Self:
        """Gives the folder that holds the last part."""
        let folder = dirname(self.path)
        return Self(folder) if folder else Self(".")

    fn suffix(self) -> String:
        """Gives the last part's extension, dot included. A leading dot does not start one."""
        let name = self.name()
        let dot = name.rfind(".")
        return name[dot:] if dot > 0 and dot < len(name) - 1 else String()

    fn stem(self) -> String:
        """Gives the last part without its extension."""
        let name = self.name()
        return name[: len(name) - len(self.suffix())]

    fn exists(self) -> Bool:
        """Tells whether there is a file or a folder here."""
        return exists(self.path)

    fn is_dir(self) -> Bool:
        """Tells whether there is a folder here."""
        return isdir(self.path)

    fn is_file(self) -> Bool:
        """Tells whether there is a file here."""
        return isfile(self.path)

    fn listdir(self) raises -> List[Path]:
        """Gives the names in this folder, sorted."""
        let names = listdir(self.path)
        var paths = List[Path]()
        for i in range(len(names)):
            paths.append(Path(names[i]))
        return paths^

    fn read_text(self) raises -> String:
        """Reads the whole file."""
        return open(self.path, "r").read()

    fn read_bytes(self) raises -> Tensor[DType.int8]:
        """Reads the whole file into a tensor of rank 1."""
        return open(self.path, "r").read_bytes()

    fn write_text(self, text: String) raises:
        """Replaces the file's contents, making it if need be."""
        open(self.path, "w").write(text)
