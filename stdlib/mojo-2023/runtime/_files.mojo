"""The host's file functions. Like a Linux system call, each gives a count, or zero, or an error's number negated."""

alias _Bytes = DTypePointer[DType.int8]

alias _STDIN = 0
alias _STDOUT = 1
alias _STDERR = 2

alias _EINVAL = 22

alias _O_RDONLY = 0
alias _O_WRONLY = 1
alias _O_RDWR = 2
alias _O_CREAT = 0o100
alias _O_EXCL = 0o200
alias _O_TRUNC = 0o1000
alias _O_APPEND = 0o2000


fn _open(path: StringRef, flags: Int) -> Int:
    return __mlir_op.`kindling.host`[name="file_open", _type=Int](path, flags)


fn _open_in_mode(path: StringRef, mode: StringRef) -> Int:
    """Opens with a mode as `fopen` takes it. `rw` is the early spelling of reading and writing."""
    var flags: Int
    if mode == "rw":
        return _open(path, _O_RDWR | _O_CREAT)
    elif mode.startswith("r"):
        flags = 0
    elif mode.startswith("w"):
        flags = _O_CREAT | _O_TRUNC
    elif mode.startswith("a"):
        flags = _O_CREAT | _O_APPEND
    elif mode.startswith("x"):
        flags = _O_CREAT
    else:
        return -_EINVAL
    if "x" in mode:
        flags |= _O_EXCL
    if "+" in mode:
        return _open(path, flags | _O_RDWR)
    return _open(path, flags | (_O_RDONLY if mode.startswith("r") else _O_WRONLY))


fn _close(fd: Int) -> Int:
    return __mlir_op.`kindling.host`[name="file_close", _type=Int](fd)


fn _read(fd: Int, into: _Bytes, length: Int) -> Int:
    """From standard input this gives at most one line."""
    return __mlir_op.`kindling.host`[name="file_read", _type=Int](fd, into, length)


fn _write_all(fd: Int, data: _Bytes, length: Int) -> Int:
    return __mlir_op.`kindling.host`[name="file_write", _type=Int](fd, data, length)


fn _seek(fd: Int, offset: Int, whence: Int) -> Int:
    return __mlir_op.`kindling.host`[name="file_seek", _type=Int](fd, offset, whence)


fn _file_size(path: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="file_size", _type=Int](path)


fn _is_directory(path: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="file_is_directory", _type=Int](path)


fn _status(path: StringRef, follows_links: Int, into: _Bytes) -> Int:
    """Fills in the fields of `std`'s `stat_result`."""
    return __mlir_op.`kindling.host`[name="file_status", _type=Int](path, follows_links, into)


fn _link(target: StringRef, path: StringRef, is_symbolic: Int) -> Int:
    return __mlir_op.`kindling.host`[name="file_link", _type=Int](target, path, is_symbolic)


fn _real_path(path: StringRef, inout resolved: String) -> Int:
    @parameter
    fn ask(into: _Bytes, capacity: Int) -> Int:
        return __mlir_op.`kindling.host`[name="file_real_path", _type=Int](path, into, capacity)

    return _receive_text[ask](resolved)


fn _user_id() -> Int:
    return __mlir_op.`kindling.host`[name="file_user_id", _type=Int]()


fn _remove(path: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="file_remove", _type=Int](path)


fn _rename(source: StringRef, destination: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="file_rename", _type=Int](source, destination)


fn _make_directory(path: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="directory_make", _type=Int](path)


fn _remove_directory(path: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="directory_remove", _type=Int](path)


fn _change_directory(path: StringRef) -> Int:
    return __mlir_op.`kindling.host`[name="directory_change", _type=Int](path)


fn _list_directory(path: StringRef, inout names: String) -> Int:
    """Each name is followed by a zero byte."""

    @parameter
    fn ask(into: _Bytes, capacity: Int) -> Int:
        return __mlir_op.`kindling.host`[name="directory_list", _type=Int](path, into, capacity)

    return _receive_text[ask](names)


fn _current_directory(inout path: String) -> Int:
    @parameter
    fn ask(into: _Bytes, capacity: Int) -> Int:
        return __mlir_op.`kindling.host`[name="directory_current", _type=Int](into, capacity)

    return _receive_text[ask](path)


fn _receive_text[ask: fn (_Bytes, Int) capturing -> Int](inout text: String) -> Int:
    """Fills `text` from a host function that gives its text's length, and writes the text only if it fits."""
    var capacity = 255
    while True:
        let length = ask(_spare_room(text, capacity), capacity)
        if length <= capacity:
            _extend(text, max(length, 0))
            return length
        capacity = length


fn _spare_room(inout text: String, count: Int) -> _Bytes:
    """Makes room for `count` more bytes, and gives their address. `_extend` then takes in those that were written."""
    text._buffer.reserve(len(text) + count + 1)
    return _Bytes(text._buffer.data) + len(text)


fn _extend(inout text: String, count: Int):
    text._buffer.size = len(text) + count + 1
    text._buffer.data.store(text._buffer.size - 1, 0)


fn _check(result: Int, action: StringLiteral, path: String) raises -> Int:
    """Passes on a host function's result, or raises its error, as in "cannot open 'a.txt': Permission denied"."""
    if result < 0:
        raise Error(String(action) + " '" + path + "': " + _describe_error(-result))
    return result


fn _describe_error(number: Int) -> StringLiteral:
    if number == 0:
        return "Success"
    if number == 1:
        return "Operation not permitted"
    if number == 2:
        return "No such file or directory"
    if number == 5:
        return "Input/output error"
    if number == 9:
        return "Bad file descriptor"
    if number == 13:
        return "Permission denied"
    if number == 16:
        return "Device or resource busy"
    if number == 17:
        return "File exists"
    if number == 20:
        return "Not a directory"
    if number == 21:
        return "Is a directory"
    if number == 22:
        return "Invalid argument"
    if number == 24:
        return "Too many open files"
    if number == 25:
        return "Inappropriate ioctl for device"
    if number == 28:
        return "No space left on device"
    if number == 29:
        return "Illegal seek"
    if number == 30:
        return "Read-only file system"
    if number == 34:
        return "Numerical result out of range"
    if number == 36:
        return "File name too long"
    if number == 39:
        return "Directory not empty"
    return "Unknown error"
