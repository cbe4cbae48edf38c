"""`stdio.h`. Only reading is buffered, so output keeps its order with `print` and survives a failure."""

from os.os import SEEK_CUR, SEEK_SET
from runtime._files import _STDERR, _STDIN, _STDOUT, _Bytes, _close, _open_in_mode, _read, _seek, _write_all
from runtime._host import _write

from .errno import __errno_location, _c_result, strerror

alias _EOF = -1
alias _BUFFER_BYTES = 4096


@register_passable("trivial")
struct _Stream:
    var fd: Int
    var buffer: _Bytes
    # The bytes that were read from the file but not yet by the program.
    var start: Int
    var end: Int
    var at_end: Bool
    var has_error: Bool

    fn __init__(fd: Int) -> Self:
        return Self {fd: fd, buffer: _Bytes.alloc(_BUFFER_BYTES), start: 0, end: 0, at_end: False, has_error: False}

    fn read(inout self, into: _Bytes, count: Int) -> Int:
        var total = 0
        while total < count and self.fill():
            let part = min(count - total, self.end - self.start)
            memcpy(into + total, self.buffer + self.start, part)
            self.start += part
            total += part
        return total

    fn fill(inout self) -> Bool:
        """Tells whether there is a byte to read."""
        if self.start < self.end:
            return True
        let count = _c_result(_read(self.fd, self.buffer, _BUFFER_BYTES))
        self.start = 0
        self.end = max(count, 0)
        self.at_end = self.at_end or count == 0
        self.has_error = self.has_error or count < 0
        return count > 0

    fn write(inout self, data: _Bytes, count: Int) -> Int:
        self.unread()
        let written = _c_result(_write_all(self.fd, data, count))
        self.has_error = self.has_error or written < 0
        return written

    fn unread(inout self):
        """Gives the buffered bytes back to the file."""
        if self.start < self.end and _seek(self.fd, self.start - self.end, SEEK_CUR) >= 0:
            self.start = self.end


alias _File = Pointer[_Stream]


fn fopen(path: _Bytes, mode: _Bytes) -> _File:
    return fdopen(_c_result(_open_in_mode(StringRef(path), StringRef(mode))), mode)


fn fdopen(fd: Int32, mode: _Bytes) -> _File:
    if fd < 0:
        return _File()
    let file = _File.alloc(1)
    file.store(_Stream(fd.to_int()))
    return file


fn fclose(file: _File) -> Int32:
    let result = _c_result(_close(file[0].fd))
    file[0].buffer.free()
    file.free()
    return result


fn fileno(file: _File) -> Int32:
    return file[0].fd


fn fread(into: _Bytes, size: Int, count: Int, file: _File) -> Int:
    return file[0].read(into, size * count) // max(size, 1)


fn fwrite(data: _Bytes, size: Int, count: Int, file: _File) -> Int:
    return max(file[0].write(data, size * count), 0) // max(size, 1)


fn fgetc(file: _File) -> Int32:
    if not file[0].fill():
        return _EOF
    file[0].start += 1
    return file[0].buffer[file[0].start - 1].to_int() & 0xFF


fn getc(file: _File) -> Int32:
    return fgetc(file)


fn fgets(into: _Bytes, capacity: Int32, file: _File) -> _Bytes:
    var length = 0
    while length < capacity.to_int() - 1 and file[0].read(into + length, 1) == 1:
        length += 1
        if into[length - 1] == ord("\n"):
            break
    if length == 0:
        return _Bytes()
    into[length] = 0
    return into


fn getline(line: Pointer[_Bytes], capacity: Pointer[Int], file: _File) -> Int:
    return getdelim(line, capacity, ord("\n"), file)


fn getdelim(line: Pointer[_Bytes], capacity: Pointer[Int], delimiter: Int32, file: _File) -> Int:
    var text = String()
    var code: Int32 = _EOF
    while code != delimiter and file[0].fill():
        code = fgetc(file)
        text._append_byte(code.cast[DType.int8]())
    if not line[0] or capacity[0] <= len(text):
        line[0].free()
        line[0] = _Bytes.alloc(len(text) + 1)
        capacity[0] = len(text) + 1
    memcpy(line[0], text._as_ptr(), len(text) + 1)
    return len(text) if text else _EOF


fn fputc(code: Int32, file: _File) -> Int32:
    var byte = code.cast[DType.int8]()
    return code if file[0].write(_Bytes.address_of(byte), 1) == 1 else _EOF


fn fputs(text: _Bytes, file: _File) -> Int32:
    return file[0].write(text, len(StringRef(text)))


fn fflush(file: _File) -> Int32:
    return 0


fn fseek(file: _File, offset: Int, whence: Int32) -> Int32:
    file[0].unread()
    file[0].at_end = False
    return min(_c_result(_seek(file[0].fd, offset, whence.to_int())), 0)


fn ftell(file: _File) -> Int:
    file[0].unread()
    return _c_result(_seek(file[0].fd, 0, SEEK_CUR))


fn rewind(file: _File):
    _ = fseek(file, 0, SEEK_SET)
    clearerr(file)


fn feof(file: _File) -> Int32:
    return file[0].at_end


fn ferror(file: _File) -> Int32:
    return file[0].has_error


fn clearerr(file: _File):
    file[0].at_end = False
    file[0].has_error = False


fn getchar() -> Int32:
    var byte: Int8 = 0
    let count = _read(_STDIN, _Bytes.address_of(byte), 1)
    return byte.to_int() & 0xFF if count == 1 else _EOF


fn putchar(code: Int32) -> Int32:
    var byte = code.cast[DType.int8]()
    _write(_STDOUT, _Bytes.address_of(byte), 1)
    return code


fn puts(text: _Bytes) -> Int32:
    print(StringRef(text))
    return len(StringRef(text)) + 1


fn perror(prefix: _Bytes):
    var message = String(StringRef(strerror(__errno_location().load()))) + "\n"
    if prefix and prefix.load() != 0:
        message = String(StringRef(prefix)) + ": " + message
    _write(_STDERR, message._as_ptr(), len(message))
    message._strref_keepalive()
