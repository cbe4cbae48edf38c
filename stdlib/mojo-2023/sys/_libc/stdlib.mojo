"""`stdlib.h`."""

from memory._allocator import _allocate, _free, _usable_bytes
from os import env
from runtime._files import _Bytes
from runtime._host import _fail
from sys import arg

from ._lending import _read_block
from .string import isalpha, isdigit, isspace, tolower


fn malloc(bytes: Int) -> Pointer[UInt8]:
    return _allocate(bytes, 16)


fn aligned_alloc(alignment: Int, bytes: Int) -> Pointer[UInt8]:
    return _allocate(bytes, alignment)


fn calloc(count: Int, size: Int) -> Pointer[UInt8]:
    let data = malloc(count * size)
    memset_zero(data, count * size)
    return data


fn realloc(old: Pointer[UInt8], bytes: Int) -> Pointer[UInt8]:
    let data = malloc(bytes)
    if old:
        memcpy(data, old, min(bytes, _usable_bytes(old)))
        _free(old)
    return data


fn free(data: Pointer[UInt8]):
    _free(data)


fn exit(status: Int32):
    arg.exit(status.to_int())


fn abort():
    _fail("the program aborted")


fn getenv(name: _Bytes) -> _Bytes:
    var value = String()
    # As in C, the text is never freed.
    return value._steal_ptr() if env._lookup(StringRef(name), value) else _Bytes()


fn setenv(name: _Bytes, value: _Bytes, overwrite: Int32) -> Int32:
    return 0 if env.setenv(StringRef(name), StringRef(value), overwrite != 0) else -1


fn unsetenv(name: _Bytes) -> Int32:
    return 0 if env.unsetenv(StringRef(name)) else -1


fn abs(value: Int32) -> Int32:
    return -value if value < 0 else value


fn labs(value: Int) -> Int:
    return -value if value < 0 else value


@value
@register_passable("trivial")
struct _Division:
    var quotient: Int32
    var remainder: Int32


fn div(numerator: Int32, denominator: Int32) -> _Division:
    let quotient = numerator / denominator
    return _Division(quotient, numerator - quotient * denominator)


fn atoi(text: _Bytes) -> Int32:
    return atol(text)


fn atol(text: _Bytes) -> Int:
    return strtol(text, Pointer[_Bytes](), 10)


fn strtol(text: _Bytes, end: Pointer[_Bytes], base: Int32) -> Int:
    var at = text
    while isspace(_code(at)):
        at += 1
    let is_negative = _code(at) == ord("-")
    if is_negative or _code(at) == ord("+"):
        at += 1

    var radix = base.to_int()
    let is_hex = _code(at) == ord("0") and tolower(_code(at + 1)) == ord("x") and _digit(at + 2) < 16
    if is_hex and (radix == 0 or radix == 16):
        at += 2
        radix = 16
    elif radix == 0:
        radix = 8 if _code(at) == ord("0") else 10

    var value = 0
    var stop = text
    while _digit(at) < radix:
        # Counting downwards reaches `Int.MIN`, and saturates there.
        let overflows = value < (Int.MIN + _digit(at) + radix - 1) // radix
        value = Int.MIN if overflows else value * radix - _digit(at)
        at += 1
        stop = at
    if end:
        end.store(stop)
    return value if is_negative else (Int.MAX if value == Int.MIN else -value)


fn atof(text: _Bytes) -> Float64:
    return strtod(text, Pointer[_Bytes]())


fn strtod(text: _Bytes, end: Pointer[_Bytes]) -> Float64:
    var rest = text
    let value = __mlir_op.`kindling.host`[name="libc_strtod", _type=Float64](text, Pointer[_Bytes].address_of(rest))
    _read_block(text, int(rest) - int(text) + 1)
    if end:
        end.store(rest)
    return value


fn _code(at: _Bytes) -> Int32:
    return at.load().cast[DType.int32]()


fn _digit(at: _Bytes) -> Int:
    """The value of a digit in any base up to 36, or 36 for anything else."""
    let code = _code(at)
    if isdigit(code):
        return code.to_int() - ord("0")
    return tolower(code).to_int() - ord("a") + 10 if isalpha(code) else 36
