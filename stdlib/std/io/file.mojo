"""Files. In the playground they are the project's; under the command, the machine's."""

from _core.runtime._files import _close, _open_in_mode, _seek
from std._bridge import core_int, core_text, from_core_int
from std._edition import IS_OF_2024
from std.memory.memory import _size_of
from std.os._host import check
from std.os.pathlike import PathLike

from .file_descriptor import RawFileDescriptor, _reason

comptime _CLOSED = -1
comptime _INVALID_ARGUMENT = -22
comptime _FIRST_CHUNK_BYTES = 4096


def open(path: Some[PathLike], mode: StringSpan = StaticString("r")) raises -> FileHandle:
    """Opens a file: `r` to read, `w` to write afresh, `a` to append, `x` to create, or `rw` for both ways.

    ```mojo
    from std.os import remove

    with open("note.txt", "w") as file:
        file.write("answer: ", 42)
    print(open("note.txt", "r").read())
    remove("note.txt")
    ```

    ```output
    answer: 42
    ```
    """
    return FileHandle(path.__fspath__(), mode)


@__handle
struct FileHandle(Defaultable, Writer):
    """An open file. It closes after its last use, or at the end of its `with` block."""

    var handle: Int
    """The file's number, or -1 once it is closed."""

    def __init__(out self):
        """Makes a handle that is not open."""
        self.handle = _CLOSED

    def __init__(out self, path: StringSpan, mode: StringSpan) raises:
        """Opens a file, as `open` does. To write one, it makes the folders that are missing."""
        from std.os.folders import makedirs
        from std.os.path import dirname, exists

        var folder = dirname(String(path))
        if mode != "r" and folder and not exists(folder):
            makedirs(folder, exist_ok=True)
        var result = from_core_int(_open_in_mode(core_text(path), core_text(mode)))
        if result == _INVALID_ARGUMENT:
            raise Error('invalid mode: "', mode, '". The modes are r, w, rw, a and x')
        self.handle = check(result, "Failed to open file", path)

    def __deinit__(deinit self):
        if self.handle != _CLOSED:
            _ = _close(core_int(self.handle))

    def __enter__(var self) -> Self:
        """Gives the file to a `with` block."""
        return self^

    def close(mut self) raises:
        """Closes the file. Closing it again does nothing."""
        var result = 0 if self.handle == _CLOSED else from_core_int(_close(core_int(self.handle)))
        self.handle = _CLOSED
        if result < 0:
            raise Error("Failed to close file: ", _reason(result))

    def close(var self) raises:
        """Closes the file, and ends the handle."""
        self.close()

    def read(self, size: Int = -1) raises -> String:
        """Reads at most `size` bytes as text, or all the rest."""
        return String(from_utf8=Span(self.read_bytes(size)))

    def read[dtype: DType, //](self, buffer: Span[mut=True, Scalar[dtype], _]) raises -> Int:
        """Reads into `buffer` until that is full or the file ends, and returns the number of bytes."""
        var bytes = Span(unsafe_ptr=buffer.unsafe_ptr().unsafe_bitcast[Byte](), length=len(buffer) * _size_of[Scalar[dtype]]())
        var total = 0
        while total < len(bytes):
            var count = self._descriptor().read_bytes(bytes[total:])
            if count == 0:
                break
            total += count
        return total

    def read_bytes(self, size: Int = -1) raises -> List[Byte]:
        """Reads at most `size` bytes, or all the rest."""
        var limit = size if size >= 0 else Int.MAX
        var bytes = List[Byte]()
        var total = 0
        while total == len(bytes) and total < limit:
            bytes.resize(unsafe_uninit_length=min(max(2 * total, _FIRST_CHUNK_BYTES), limit))
            total += self.read(bytes[total:])
        bytes.shrink(total)
        return bytes^

    def seek(self, offset: Some[Intable], whence: UInt8 = 0) raises -> UInt64:
        """Moves to `offset` bytes from the start (0), the current position (1) or the end (2), and returns the position."""
        var result = from_core_int(_seek(core_int(self._descriptor().value), core_int(Int(offset)), core_int(Int(whence))))
        if result < 0:
            raise Error("seek error: " if IS_OF_2024 else "Failed to seek in file: ", _reason(result))
        return UInt64(result)

    def write_string(mut self, string: StringSpan):
        """Writes text. The program fails if it cannot."""
        self.write_bytes(string.as_bytes())

    def write_bytes(mut self, bytes: Span[Byte, _]):
        """Writes bytes. The program fails if it cannot."""
        RawFileDescriptor(self).write_bytes(bytes)

    def write_once(mut self, bytes: Span[Byte, _]) raises -> Int:
        """Writes bytes, and returns their number."""
        var result = self._descriptor()._write(bytes)
        if result < 0:
            raise Error("Failed to write to file: ", _reason(result))
        return result

    def write_all(mut self, bytes: Span[Byte, _]) raises:
        """Writes bytes, and raises if it cannot."""
        _ = self.write_once(bytes)

    def _get_raw_fd(self) -> Int:
        return self.handle

    def _descriptor(self) raises -> RawFileDescriptor:
        if self.handle == _CLOSED:
            raise Error("invalid file handle: the file is not open")
        return RawFileDescriptor(self)
