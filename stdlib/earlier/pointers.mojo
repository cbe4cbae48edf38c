"""The pointers of the time, all of which are `Pointer` now."""

from std.memory.memory import unsafe_memcpy

comptime UnsafePointer[
    mut: Bool = True, //, type: AnyType, origin: Origin[mut=mut] = UnsafeAnyOrigin[mut=mut], *, alignment: Int = 1
] = Pointer[type, origin]
"""Unless it says otherwise, it may point into any variable."""

comptime DTypePointer[type: DType] = UnsafePointer[Scalar[type]]
comptime LegacyPointer = UnsafePointer
comptime LegacyUnsafePointer = UnsafePointer
comptime OpaquePointer = UnsafePointer[NoneType]
comptime Reference = Pointer


def parallel_memcpy[T: AnyType](dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """Copies the bytes of so many values, on one thread."""
    unsafe_memcpy(dest=dest, src=src, count=count)


def initialize_pointee_move[T: Movable](ptr: Pointer[T, _], var value: T):
    """Moves a value into memory that holds none."""
    ptr.init_pointee_move(value^)


def initialize_pointee_copy[T: Copyable](ptr: Pointer[T, _], value: T):
    """Copies a value into memory that holds none."""
    ptr.init_pointee_copy(value)


def move_from_pointee[T: Movable](ptr: Pointer[T, _]) -> T:
    """Moves the value out."""
    return ptr.unsafe_take_pointee()


def move_pointee[T: Movable](*, src: Pointer[T, _], dst: Pointer[T, _]):
    """Moves a value to memory that holds none."""
    dst.unsafe_write_move_from(src)


def destroy_pointee(ptr: Pointer[_, _]):
    """Destroys the value, and keeps the memory."""
    ptr.unsafe_deinit_pointee()
