"""Copying, filling and comparing raw memory."""

from std._bridge import RawPointer, from_raw_index, raw_index


@always_inline
def _size_of[T: AnyType]() -> Int:
    return from_raw_index(__mlir_op.`kindling.sizeof`[type=T]())


comptime _needs_code[T: AnyType, action: StringLiteral] = Bool(__mlir_op.`kindling.needs_code`[type=T, action=action]())


@always_inline
def unsafe_memcpy[T: AnyType](*, dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """Copies the bytes of `count` values."""
    __mlir_op.`pop.memcpy`(dest.address, src.address, raw_index(count * _size_of[T]()))


@always_inline
def unsafe_memmove[T: AnyType](*, dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """Copies the bytes of `count` values between ranges that may overlap."""
    unsafe_memcpy(dest=dest, src=src, count=count)


@always_inline
def unsafe_memset(ptr: Pointer[mut=True, _, _], value: Byte, count: Int):
    """Sets every byte of `count` values."""
    __mlir_op.`pop.memset`(ptr.address, value._mlir_value, raw_index(count * _size_of[ptr.T]()))


@always_inline
def unsafe_memset_zero(ptr: Pointer[mut=True, _, _], count: Int):
    """Clears every byte of `count` values."""
    unsafe_memset(ptr, 0, count)


@always_inline
def unsafe_memset_zero[*, count: Int](ptr: Pointer[mut=True, _, _]):
    """For a count that is known at compile time."""
    unsafe_memset(ptr, 0, count)


def unsafe_memcmp[T: AnyType](s1: Pointer[T, _], s2: Pointer[T, _], count: Int) -> Int:
    """Compares the bytes of `count` values, and returns -1, 0 or 1."""
    var a = s1.unsafe_bitcast[Byte]()
    var b = s2.unsafe_bitcast[Byte]()
    var length = count * _size_of[T]()
    var at = 0
    while at + 8 <= length and (a + at).unsafe_bitcast[UInt64]()[] == (b + at).unsafe_bitcast[UInt64]()[]:
        at += 8
    for i in range(at, length):
        if a[unsafe_offset=i] != b[unsafe_offset=i]:
            return -1 if a[unsafe_offset=i] < b[unsafe_offset=i] else 1
    return 0


@deprecated(use=unsafe_memcpy)
@always_inline
def memcpy[T: AnyType](dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """The earlier name of `unsafe_memcpy`."""
    unsafe_memcpy(dest=dest, src=src, count=count)


@deprecated(use=unsafe_memmove)
@always_inline
def memmove[T: AnyType](dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """The earlier name of `unsafe_memmove`."""
    unsafe_memmove(dest=dest, src=src, count=count)


@deprecated(use=unsafe_memset)
@always_inline
def memset(ptr: Pointer[mut=True, _, _], value: Byte, count: Int):
    """The earlier name of `unsafe_memset`."""
    unsafe_memset(ptr, value, count)


@deprecated(use=unsafe_memset_zero)
@always_inline
def memset_zero(ptr: Pointer[mut=True, _, _], count: Int):
    """The earlier name of `unsafe_memset_zero`."""
    unsafe_memset_zero(ptr, count)


@deprecated(use=unsafe_memset_zero)
@always_inline
def memset_zero[*, count: Int](ptr: Pointer[mut=True, _, _]):
    """The earlier name of `unsafe_memset_zero`."""
    unsafe_memset_zero(ptr, count)


@deprecated(use=unsafe_memcmp)
@always_inline
def memcmp[T: AnyType](s1: Pointer[T, _], s2: Pointer[T, _], count: Int) -> Int:
    """The earlier name of `unsafe_memcmp`."""
    return unsafe_memcmp(s1, s2, count)


@always_inline
def stack_allocation[count: Int, T: AnyType, /, alignment: Int = 1]() -> Pointer[T, MutUntrackedOrigin]:
    """Returns room in the calling function's frame."""
    var address = __mlir_op.`pop.stack_allocation`[_type = RawPointer[T], count=count, alignment=alignment]()
    return __from_fields[Pointer[T, MutUntrackedOrigin]](address)


@always_inline
def stack_allocation[count: Int, dtype: DType, /, alignment: Int = 1]() -> Pointer[Scalar[dtype], MutUntrackedOrigin]:
    """Returns room for numbers in the calling function's frame."""
    return stack_allocation[count, Scalar[dtype], alignment]()


@always_inline
def _move_items[T: AnyType](dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """The two ranges may overlap."""
    comptime if not _needs_code[T, "move"]:
        unsafe_memcpy(dest=dest, src=src, count=count)
    else:
        var is_forwards = Int(dest) < Int(src)
        for i in range(count):
            var at = i if is_forwards else count - 1 - i
            (dest + at).unsafe_write_move_from(src + at)


@always_inline
def _copy_items[T: Copyable](dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    comptime if not _needs_code[T, "copy"]:
        unsafe_memcpy(dest=dest, src=src, count=count)
    else:
        for i in range(count):
            (dest + i).unsafe_write(copy=src[unsafe_offset=i])


@always_inline
def _destroy_items[T: AnyType](items: Pointer[T, _], count: Int):
    comptime if _needs_code[T, "destroy"]:
        for i in range(count):
            (items + i).unsafe_deinit_pointee()
