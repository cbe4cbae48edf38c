"""`termios.h` and `sys/ioctl.h`. No file of a program's is a terminal, so each of these fails."""

from .errno import _c_result

alias _ENOTTY = 25


fn ioctl() -> Int32:
    return _c_result(-_ENOTTY)


fn tcgetattr() -> Int32:
    return _c_result(-_ENOTTY)


fn tcsetattr() -> Int32:
    return _c_result(-_ENOTTY)
