"""Copying, filling and comparing memory, and allocation on the stack. Counts are in elements, not bytes."""

from builtin._reflection import _feature


@always_inline
fn memcpy[type: AnyType](dest: Pointer[type], src: Pointer[type], count: Int):
    """Copies the bytes of `count` values. The two ranges may overlap."""
    __mlir_op.`pop.memcpy`(dest.address, src.address, (count * sizeof[type]()).value)


@always_inline
fn memcpy[type: DType](dest: DTypePointer[type], src: DTypePointer[type], count: Int):
    """Copies `count` scalars. The two ranges may overlap."""
    __mlir_op.`pop.memcpy`(dest.address, src.address, (count * sizeof[type]()).value)


@always_inline
fn memset[type: AnyType](ptr: Pointer[type], value: UInt8, count: Int):
    """Sets every byte of `count` values to `value`."""
    __mlir_op.`pop.memset`(ptr.address, value.value, (count * sizeof[type]()).value)


@always_inline
fn memset[type: DType](ptr: DTypePointer[type], value: UInt8, count: Int):
    """Sets every byte of `count` scalars to `value`."""
    memset(ptr.as_scalar_pointer(), value, count)


@always_inline
fn memset_zero[type: AnyType](ptr: Pointer[type], count: Int):
    """Sets every byte of `count` values to zero."""
    memset(ptr, 0, count)


@always_inline
fn memset_zero[type: DType](ptr: DTypePointer[type], count: Int):
    """Sets `count` scalars to zero."""
    memset(ptr, 0, count)


fn memcmp[type: DType](s1: DTypePointer[type], s2: DTypePointer[type], count: Int) -> Int:
    """Compares `count` scalars: 0 if all are equal, else -1 or 1 as the first that differs is less or greater.

    Edition 0.5 orders `int8` values as unsigned bytes.
    """

    @parameter
    if type == DType.int8 and not _feature["signed_bytes_compare"]():
        return memcmp(s1.bitcast[DType.uint8](), s2.bitcast[DType.uint8](), count)
    alias width = simdwidthof[type]()
    var start = 0
    while start + width <= count and s1.simd_load[width](start) == s2.simd_load[width](start):
        start += width
    for i in range(start, count):
        if s1[i] != s2[i]:
            return -1 if s1[i] < s2[i] else 1
    return 0


@always_inline
fn memcmp[type: AnyType](s1: Pointer[type], s2: Pointer[type], count: Int) -> Int:
    """Compares the bytes of `count` values, giving -1, 0 or 1."""
    alias Bytes = DTypePointer[DType.uint8]
    return memcmp(Bytes(s1.bitcast[UInt8]()), Bytes(s2.bitcast[UInt8]()), count * sizeof[type]())


@always_inline
fn stack_allocation[count: Int, type: AnyType, alignment: Int = 1]() -> Pointer[type]:
    """Returns uninitialized room for `count` values, which lasts until the calling function returns."""
    alias least = alignof[type]()
    alias aligned = alignment if alignment > least else least
    return Pointer[type](__mlir_op.`pop.stack_allocation`[count=count, _type = Pointer[type]._Raw, alignment=aligned]())


@always_inline
fn stack_allocation[count: Int, type: DType, alignment: Int = 1]() -> DTypePointer[type]:
    """Returns uninitialized room for `count` scalars, which lasts until the calling function returns."""
    return DTypePointer[type](stack_allocation[count, SIMD[type, 1], alignment]())
