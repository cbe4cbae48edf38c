"""`unistd.h` and `fcntl.h`."""

from runtime import _files
from runtime._files import _Bytes

from .errno import _c_result

alias _ERANGE = 34


fn open(path: _Bytes, flags: Int32, permissions: Int32 = 0) -> Int32:
    return _c_result(_files._open(StringRef(path), flags.to_int()))


fn close(fd: Int32) -> Int32:
    return _c_result(_files._close(fd.to_int()))


fn read(fd: Int32, into: _Bytes, count: Int) -> Int:
    return _c_result(_files._read(fd.to_int(), into, count))


fn write(fd: Int32, data: _Bytes, count: Int) -> Int:
    return _c_result(_files._write_all(fd.to_int(), data, count))


fn lseek(fd: Int32, offset: Int, whence: Int32) -> Int:
    return _c_result(_files._seek(fd.to_int(), offset, whence.to_int()))


fn access(path: _Bytes, mode: Int32) -> Int32:
    return _c_result(min(_files._is_directory(StringRef(path)), 0))


fn unlink(path: _Bytes) -> Int32:
    return _c_result(_files._remove(StringRef(path)))


fn rename(source: _Bytes, destination: _Bytes) -> Int32:
    return _c_result(_files._rename(StringRef(source), StringRef(destination)))


fn mkdir(path: _Bytes, permissions: Int32 = 0) -> Int32:
    return _c_result(_files._make_directory(StringRef(path)))


fn rmdir(path: _Bytes) -> Int32:
    return _c_result(_files._remove_directory(StringRef(path)))


fn remove(path: _Bytes) -> Int32:
    return rmdir(path) if _files._is_directory(StringRef(path)) == 1 else unlink(path)


fn chdir(path: _Bytes) -> Int32:
    return _c_result(_files._change_directory(StringRef(path)))


fn getcwd(into: _Bytes, capacity: Int) -> _Bytes:
    var path = String()
    _ = _files._current_directory(path)
    if not into:
        return path._steal_ptr()
    return into if _copy_out(path, into, capacity) == 0 else _Bytes()


fn gethostname(into: _Bytes, capacity: Int) -> Int32:
    return _copy_out("localhost", into, capacity)


fn getpid() -> Int32:
    """A program is alone in its sandbox, like a container's first process."""
    return 1


fn isatty(fd: Int32) -> Int32:
    return 0


fn _copy_out(text: String, into: _Bytes, capacity: Int) -> Int:
    if len(text) >= capacity:
        return _c_result(-_ERANGE)
    memcpy(into, text._as_ptr(), len(text) + 1)
    return 0
