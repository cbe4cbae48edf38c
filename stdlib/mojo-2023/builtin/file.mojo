"""Files and standard input. In the playground the files are the project's; under the command, the machine's."""

from os.os import SEEK_CUR, SEEK_END, SEEK_SET
from runtime._files import _EINVAL, _STDIN, _check, _close, _extend, _open_in_mode, _read, _seek, _spare_room, _write_all
from tensor import Tensor

alias _CLOSED = -1
alias _CHUNK_BYTES = 4096
alias _NEWLINE = 10
alias _CARRIAGE_RETURN = 13


@__handle
struct FileHandle:
    """An open file. It closes after its last use, or at the end of its `with` block."""

    var _descriptor: Int
    var _path: String

    fn __init__(inout self):
        """Makes a handle that is not open."""
        self._descriptor = _CLOSED
        self._path = String()

    fn __init__(inout self, path: String, mode: String) raises:
        """Opens a file, as `open` does."""
        let descriptor = _open_in_mode(path._strref_dangerous(), mode._strref_dangerous())
        if descriptor == -_EINVAL:
            raise Error("cannot open '" + path + "' in mode '" + mode + "': the modes are r, w, a, x, r+, w+ and a+")
        self._descriptor = _check(descriptor, "cannot open", path)
        self._path = path

    fn __moveinit__(inout self, owned existing: Self):
        """Takes over another handle's file."""
        self._descriptor = existing._descriptor
        self._path = existing._path^

    fn __del__(owned self):
        """Closes the file, if it is still open."""
        if self._descriptor != _CLOSED:
            _ = _close(self._descriptor)

    fn __enter__(owned self) -> Self:
        """Gives the file to a `with` block."""
        return self^

    fn close(inout self) raises:
        """Closes the file. Closing it again does nothing."""
        let descriptor = self._descriptor
        self._descriptor = _CLOSED
        if descriptor != _CLOSED:
            _ = _check(_close(descriptor), "cannot close", self._path)

    fn read(self) raises -> String:
        """Reads the rest of the file."""
        return self.read(-1)

    fn read[I: Intable](self, size: I) raises -> String:
        """Reads `size` bytes, or fewer at the end of the file. A negative size means all the rest."""
        let limit = int(size) if int(size) >= 0 else Int.MAX
        var text = String()
        # One byte more than is left shows the end without growing the text again.
        var room = limit if limit <= _CHUNK_BYTES else min(self._bytes_left() + 1, limit)
        while room > 0:
            let count = self._read_into(_spare_room(text, room), room)
            _extend(text, count)
            if count < room:
                break
            room = min(max(len(text), _CHUNK_BYTES), limit - len(text))
        return text^

    fn read_bytes(self) raises -> Tensor[DType.int8]:
        """Reads the rest of the file into a tensor of rank 1."""
        return self.read_bytes(-1)

    fn read_bytes[I: Intable](self, size: I) raises -> Tensor[DType.int8]:
        """Reads as `read` does, into a tensor of rank 1."""
        let text = self.read(size)
        let bytes = Tensor[DType.int8](len(text))
        memcpy(bytes.data(), text._as_ptr(), len(text))
        text._strref_keepalive()
        return bytes^

    fn seek[I: Intable](self, offset: I, whence: Int = SEEK_SET) raises -> UInt64:
        """Moves to `offset` bytes from the start (0), the current position (1) or the end (2), and gives the position."""
        return _check(_seek(self._open_descriptor(), int(offset), whence), "seek error in", self._path)

    fn write(self, data: String) raises:
        """Writes the bytes of `data`."""
        self._write(data._as_ptr(), len(data))

    fn _write(self, data: DTypePointer[DType.int8], length: Int) raises:
        _ = _check(_write_all(self._open_descriptor(), data, length), "cannot write to", self._path)

    fn _read_into(self, into: DTypePointer[DType.int8], length: Int) raises -> Int:
        """Reads `length` bytes unless the file ends first, and gives the count."""
        var total = 0
        while total < length:
            let count = _check(_read(self._open_descriptor(), into + total, length - total), "cannot read", self._path)
            if count == 0:
                break
            total += count
        return total

    fn _bytes_left(self) -> Int:
        let position = _seek(self._descriptor, 0, SEEK_CUR)
        let end = _seek(self._descriptor, 0, SEEK_END)
        _ = _seek(self._descriptor, position, SEEK_SET)
        return max(end - position, 0)

    fn _open_descriptor(self) raises -> Int:
        if self._descriptor == _CLOSED:
            raise Error("the file '" + self._path + "' is not open")
        return self._descriptor


fn open(path: String, mode: String = "r") raises -> FileHandle:
    """Opens a file, named by text or a `Path`.

    The mode is `r` to read, `w` to write afresh, `a` to append or `x` to create. Add `+` to both read and write.
    """
    return FileHandle(path, mode)


fn input(prompt: String = "") raises -> String:
    """Prints `prompt`, then reads a line of standard input, without its line break. Raises at the end of input."""
    print_no_newline(prompt)
    var line = String()
    while not _ends_in(line, _NEWLINE):
        let count = _read(_STDIN, _spare_room(line, _CHUNK_BYTES), _CHUNK_BYTES)
        _extend(line, max(count, 0))
        if count <= 0:
            if not line:
                raise Error("EOF when reading a line")
            return line^
    _extend(line, -1)
    if _ends_in(line, _CARRIAGE_RETURN):
        _extend(line, -1)
    # The copy leaves the spare room behind.
    let exact = String(line._strref_dangerous())
    line._strref_keepalive()
    return exact^


fn _ends_in(text: String, byte: Int8) -> Bool:
    return len(text) > 0 and text._as_ptr()[len(text) - 1] == byte
