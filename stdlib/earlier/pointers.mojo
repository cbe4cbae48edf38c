"""The pointers of the time, all of which are `Pointer` now."""

from std.memory.memory import unsafe_memcpy

comptime UnsafePointer[
    mut: Bool = True, //, type: AnyType, origin: Origin[mut=mut] = UnsafeAnyOrigin[mut=mut], *, alignment: Int = 1
] = Pointer[type, origin]
"""Unless it says otherwise, it may point into any variable."""

comptime LegacyUnsafePointer = UnsafePointer
comptime OpaquePointer = UnsafePointer[NoneType]
comptime Reference = Pointer


def parallel_memcpy[T: AnyType](dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """Copies the bytes of so many values, on one thread."""
    unsafe_memcpy(dest=dest, src=src, count=count)
