"""`dirent.h`."""

from runtime._files import _Bytes, _is_directory, _list_directory

from .errno import _c_result

# Linux's `struct dirent`.
alias _LENGTH_OFFSET = 16
alias _TYPE_OFFSET = 18
alias _NAME_OFFSET = 19
alias _ENTRY_BYTES = 280
alias _DT_DIR = 4
alias _DT_REG = 8


@value
struct _Directory:
    var path: String
    # Each is followed by a zero byte.
    var names: String
    var position: Int
    var entry: _Bytes


fn opendir(path: _Bytes) -> Pointer[_Directory]:
    var names = String()
    if _c_result(_list_directory(StringRef(path), names)) < 0:
        return Pointer[_Directory]()
    let directory = Pointer[_Directory].alloc(1)
    directory.store(_Directory(StringRef(path), String(".\0..\0") + names, 0, _Bytes.alloc(_ENTRY_BYTES)))
    return directory


fn readdir(directory: Pointer[_Directory]) -> _Bytes:
    if directory[0].position >= len(directory[0].names):
        return _Bytes()
    let name = StringRef(directory[0].names._as_ptr() + directory[0].position)
    directory[0].position += len(name) + 1
    let path = directory[0].path + "/" + String(name)

    let entry = directory[0].entry
    memset_zero(entry, _ENTRY_BYTES)
    entry.bitcast[DType.uint64]().store(directory[0].position)
    (entry + _LENGTH_OFFSET).bitcast[DType.uint16]().store(_ENTRY_BYTES)
    entry[_TYPE_OFFSET] = _DT_DIR if _is_directory(path._strref_dangerous()) == 1 else _DT_REG
    path._strref_keepalive()
    memcpy(entry + _NAME_OFFSET, name.data, min(len(name), _ENTRY_BYTES - _NAME_OFFSET - 1))
    return entry


fn closedir(directory: Pointer[_Directory]) -> Int32:
    directory.take_value().entry.free()
    directory.free()
    return 0
