"""The earlier home of `ErrNo`."""

from std.ffi.errno import ErrNo, get_errno, set_errno
