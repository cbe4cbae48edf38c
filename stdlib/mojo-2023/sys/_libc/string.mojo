"""`string.h` and `ctype.h`."""

from builtin import characters
from memory import memory
from runtime._files import _Bytes


fn memcpy(destination: _Bytes, source: _Bytes, count: Int) -> _Bytes:
    memory.memcpy(destination, source, count)
    return destination


fn memmove(destination: _Bytes, source: _Bytes, count: Int) -> _Bytes:
    return memcpy(destination, source, count)


fn memset(destination: _Bytes, byte: UInt8, count: Int) -> _Bytes:
    memory.memset(destination, byte, count)
    return destination


fn memcmp(left: DTypePointer[DType.uint8], right: DTypePointer[DType.uint8], count: Int) -> Int32:
    return memory.memcmp(left, right, count)


fn memchr(data: _Bytes, byte: Int8, count: Int) -> _Bytes:
    for i in range(count):
        if data[i] == byte:
            return data + i
    return _Bytes()


fn strlen(text: _Bytes) -> Int:
    return len(StringRef(text))


fn strnlen(text: _Bytes, limit: UInt64 = Int.MAX) -> Int:
    var length = 0
    while UInt64(length) < limit and text[length] != 0:
        length += 1
    return length


fn strcmp(left: _Bytes, right: _Bytes) -> Int32:
    return StringRef(left)._compare(StringRef(right))


fn strncmp(left: _Bytes, right: _Bytes, limit: UInt64) -> Int32:
    return StringRef(left, strnlen(left, limit))._compare(StringRef(right, strnlen(right, limit)))


fn strcpy(destination: _Bytes, source: _Bytes) -> _Bytes:
    return memcpy(destination, source, strlen(source) + 1)


fn strncpy(destination: _Bytes, source: _Bytes, count: Int) -> _Bytes:
    return memcpy(memset(destination, 0, count), source, strnlen(source, count))


fn strcat(destination: _Bytes, source: _Bytes) -> _Bytes:
    _ = strcpy(destination + strlen(destination), source)
    return destination


fn strdup(text: _Bytes) -> _Bytes:
    return StringRef(text)._copy_bytes()


fn strchr(text: _Bytes, byte: Int8) -> _Bytes:
    return memchr(text, byte, strlen(text) + 1)


fn strrchr(text: _Bytes, byte: Int8) -> _Bytes:
    for i in range(strlen(text), -1, -1):
        if text[i] == byte:
            return text + i
    return _Bytes()


fn strstr(text: _Bytes, part: _Bytes) -> _Bytes:
    let at = StringRef(text).find(StringRef(part))
    return text + at if at >= 0 else _Bytes()


fn isdigit(code: Int32) -> Int32:
    return characters.isdigit(code)


fn isspace(code: Int32) -> Int32:
    return characters.isspace(code)


fn isupper(code: Int32) -> Int32:
    return characters.isupper(code)


fn islower(code: Int32) -> Int32:
    return characters.islower(code)


fn isalpha(code: Int32) -> Int32:
    return isupper(code) | islower(code)


fn isalnum(code: Int32) -> Int32:
    return isalpha(code) | isdigit(code)


fn toupper(code: Int32) -> Int32:
    return code - 32 * islower(code)


fn tolower(code: Int32) -> Int32:
    return code + 32 * isupper(code)
