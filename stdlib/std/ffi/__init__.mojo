"""Calls to C functions.

A WebAssembly program has no C library, so the functions that programs commonly reach for are written in Mojo, with
Linux's constants and structure layouts. Calling any other is a compile error.
"""

from ._global import _Global
from .cstring import CStringSlice, CStringSpan
from .errno import ErrNo, get_errno, set_errno

comptime c_char = Int8
"""C's `char`."""
comptime c_uchar = UInt8
"""C's `unsigned char`."""
comptime c_short = Int16
"""C's `short`."""
comptime c_ushort = UInt16
"""C's `unsigned short`."""
comptime c_int = Int32
"""C's `int`."""
comptime c_uint = UInt32
"""C's `unsigned int`."""
comptime c_long = Int64
"""C's `long`."""
comptime c_ulong = UInt64
"""C's `unsigned long`."""
comptime c_long_long = Int64
"""C's `long long`."""
comptime c_ulong_long = UInt64
"""C's `unsigned long long`."""
comptime c_size_t = UInt
"""C's `size_t`."""
comptime c_ssize_t = Int
"""C's `ssize_t`."""
comptime c_pid_t = Int
"""C's `pid_t`."""
comptime c_float = Float32
"""C's `float`."""
comptime c_double = Float64
"""C's `double`."""


@always_inline
def external_call[
    callee: StaticString, return_type: AnyType, *types: AnyType, num_fixed_args: Optional[Int] = None
](*args: *types) -> return_type:
    """Calls the C library's function `callee`, whose result has the type `return_type`.

    ```mojo
    from std.ffi import c_int, external_call

    print(external_call["abs", c_int](c_int(-3)))
    ```

    ```output
    3
    ```
    """
    return __mlir_op.`pop.external_call`[func=callee, _type=return_type](args)


struct OwnedDLHandle(Movable):
    """A native shared library. WebAssembly cannot load one, so making a handle is a compile error."""

    def __init__(out self, path: Some[Writable], flags: Int = 0) raises:
        """Refuses to compile."""
        comptime assert False, "OwnedDLHandle is not supported: WebAssembly cannot load native libraries"

    def get_function[result_type: AnyType](self, name: String) -> result_type:
        """Refuses to compile."""
        comptime assert False, "OwnedDLHandle is not supported: WebAssembly cannot load native libraries"

    def call[name: StaticString, return_type: AnyType = NoneType, *Ts: AnyType](self, *args: *Ts) -> return_type:
        """Refuses to compile."""
        comptime assert False, "OwnedDLHandle is not supported: WebAssembly cannot load native libraries"
