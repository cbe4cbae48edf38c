"""Files and folders with fresh names, which clean up after themselves."""

from std.os import SEEK_SET, getcwd, getenv, listdir, mkdir, remove, rmdir
from std.os.path import abspath, exists, isdir, join
from std.time import perf_counter_ns


def gettempdir() -> Optional[String]:
    """Gives the first folder that exists of `$TMPDIR`, `$TEMP`, `$TMP`, `/tmp`, `/var/tmp` and the current one."""
    for folder in [getenv("TMPDIR"), getenv("TEMP"), getenv("TMP"), "/tmp", "/var/tmp"]:
        if folder and isdir(folder):
            return folder
    try:
        return getcwd()
    except:
        return None


def mkdtemp(suffix: String = "", prefix: String = "tmp", dir: Optional[String] = None) raises -> String:
    """Makes a folder with a fresh name, and gives its path. The caller removes it."""
    var path = _fresh_path(suffix, prefix, dir)
    mkdir(path)
    return path^


struct TemporaryDirectory:
    """A folder that is removed, with all that it holds, at the end of its `with` block.

    ```mojo
    from std.pathlib import Path
    from std.tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        (Path(folder) / "note.txt").write_text("hello")
        print(Path(folder).listdir())
    ```

    ```output
    [note.txt]
    ```
    """

    var name: String
    """The folder's path."""
    var _ignores_errors: Bool

    def __init__(
        out self,
        suffix: String = "",
        prefix: String = "tmp",
        dir: Optional[String] = None,
        ignore_cleanup_errors: Bool = False,
    ) raises:
        """Makes the folder, in `dir` or else in `gettempdir()`."""
        self.name = mkdtemp(suffix, prefix, dir)
        self._ignores_errors = ignore_cleanup_errors

    def __enter__(self) -> String:
        """Gives the folder's path."""
        return self.name

    def __exit__(self) raises:
        """Removes the folder."""
        try:
            _remove_tree(self.name)
        except error:
            if not self._ignores_errors:
                raise error


struct NamedTemporaryFile(Writer):
    """An open file with a fresh name, which is removed when it closes."""

    var name: String
    """The file's path."""
    var _file_handle: FileHandle
    var _deletes: Bool

    def __init__(
        out self,
        mode: String = "w",
        name: Optional[String] = None,
        suffix: String = "",
        prefix: String = "tmp",
        dir: Optional[String] = None,
        delete: Bool = True,
    ) raises:
        """Makes the file, in `dir` or else in `gettempdir()`. Without `delete`, it stays after it closes."""
        self.name = name.value() if name else _fresh_path(suffix, prefix, dir)
        if not name:
            _ = open(self.name, "x")
        self._file_handle = open(self.name, mode)
        self._deletes = delete

    def __deinit__(deinit self):
        """Closes the file."""
        try:
            self.close()
        except:
            pass

    def __enter__(var self) -> Self:
        """Gives the file to a `with` block."""
        return self^

    def close(mut self) raises:
        """Closes the file, and removes it unless it is to stay."""
        self._file_handle.close()
        if self._deletes:
            self._deletes = False
            remove(self.name)

    def read(self, size: Int = -1) raises -> String:
        """Reads at most `size` bytes as text, or all the rest."""
        return self._file_handle.read(size)

    def read_bytes(self, size: Int = -1) raises -> List[Byte]:
        """Reads at most `size` bytes, or all the rest."""
        return self._file_handle.read_bytes(size)

    def seek(self, offset: Some[Intable], whence: UInt8 = SEEK_SET) raises -> UInt64:
        """Moves within the file, and gives the new position."""
        return self._file_handle.seek(offset, whence)

    def write_string(mut self, string: StringSpan):
        """Writes text."""
        self._file_handle.write_string(string)

    def write_bytes(mut self, bytes: Span[Byte, _]):
        """Writes bytes."""
        self._file_handle.write_bytes(bytes)


def _fresh_path(suffix: String, prefix: String, dir: Optional[String]) raises -> String:
    """The caller creates it exclusively, so a name that another program took meanwhile is an error, never shared."""
    var folder = abspath(dir.value() if dir else gettempdir().or_else("."))
    var number = UInt64(perf_counter_ns())
    while True:
        # The program's own random numbers must not depend on whether it makes temporary files.
        number = hash(number)
        var path = join(folder, String(prefix, hex(number >> 16, prefix=""), suffix))
        if not exists(path):
            return path^


def _remove_tree(folder: String) raises:
    for name in listdir(folder):
        var path = join(folder, name)
        # Trying this first removes a link to a folder without entering it.
        try:
            remove(path)
        except error:
            if not isdir(path):
                raise error
            _remove_tree(path)
    rmdir(folder)
