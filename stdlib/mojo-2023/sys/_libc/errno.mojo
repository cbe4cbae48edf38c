"""`errno.h`."""

from runtime._files import _Bytes, _describe_error

var _errno: Int32 = 0


fn __errno_location() -> Pointer[Int32]:
    return Pointer[Int32].address_of(_errno)


fn strerror(number: Int32) -> _Bytes:
    return _describe_error(number.to_int()).data()


fn _c_result(result: Int) -> Int:
    """Turns a host function's result into C's: on an error, -1 with `errno` set."""
    if result >= 0:
        return result
    _errno = -result
    return -1
