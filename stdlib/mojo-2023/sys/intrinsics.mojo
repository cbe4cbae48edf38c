"""Masked and scattered memory access, and hints to the processor.

WebAssembly has no instructions for these: the accesses go lane by lane, and the hints do nothing.
"""

from builtin._reflection import _same_type
from runtime._host import _fail

from .ffi import external_call


@value
@register_passable("trivial")
struct PrefetchOptions:
    """How data is about to be used. Each method returns the options with one thing changed."""

    var writes: Bool
    """Whether the data will be written."""
    var locality: Int
    """How long the data should stay cached, from 0 (not at all) to 3."""
    var is_code: Bool
    """Whether the data is meant for the instruction cache."""

    fn __init__() -> Self:
        """Describes reading data that should stay cached."""
        return Self(False, 3, False)

    fn for_read(self) -> Self:
        """Says that the data will be read."""
        return Self(False, self.locality, self.is_code)

    fn for_write(self) -> Self:
        """Says that the data will be written."""
        return Self(True, self.locality, self.is_code)

    fn no_locality(self) -> Self:
        """Says that the data will be used once."""
        return Self(self.writes, 0, self.is_code)

    fn low_locality(self) -> Self:
        """Says that the data will seldom be used again."""
        return Self(self.writes, 1, self.is_code)

    fn medium_locality(self) -> Self:
        """Says that the data will be used again."""
        return Self(self.writes, 2, self.is_code)

    fn high_locality(self) -> Self:
        """Says that the data will be used often."""
        return Self(self.writes, 3, self.is_code)

    fn to_data_cache(self) -> Self:
        """Chooses the data cache."""
        return Self(self.writes, self.locality, False)

    fn to_instruction_cache(self) -> Self:
        """Chooses the instruction cache."""
        return Self(self.writes, self.locality, True)


@always_inline
fn prefetch[options: PrefetchOptions, type: DType](address: DTypePointer[type]):
    """Does nothing: WebAssembly has no prefetch."""
    pass


fn masked_load[size: Int, type: DType](
    address: DTypePointer[type], mask: SIMD[DType.bool, size], passthrough: SIMD[type, size], alignment: Int = 1
) -> SIMD[type, size]:
    """Loads the lanes that the mask selects, and takes the others from `passthrough` without reading memory."""
    var result = passthrough
    for lane in range(size):
        if mask[lane]:
            result[lane] = address.load(lane)
    return result


fn masked_store[size: Int, type: DType](
    value: SIMD[type, size], address: DTypePointer[type], mask: SIMD[DType.bool, size], alignment: Int = 1
):
    """Stores the lanes that the mask selects, each at its own position."""
    strided_store(value, address, 1, mask)


fn compressed_store[type: DType, size: Int](
    value: SIMD[type, size], address: DTypePointer[type], mask: SIMD[DType.bool, size]
):
    """Stores the lanes that the mask selects, one after another with no gaps."""
    var count = 0
    for lane in range(size):
        if mask[lane]:
            address.store(count, value[lane])
            count += 1


@always_inline
fn strided_load[type: DType, size: Int](address: DTypePointer[type], stride: Int) -> SIMD[type, size]:
    """Loads elements that lie `stride` elements apart."""
    return address.simd_strided_load[size](stride)


fn strided_load[type: DType, size: Int](
    address: DTypePointer[type], stride: Int, mask: SIMD[DType.bool, size]
) -> SIMD[type, size]:
    """Loads elements that lie `stride` elements apart into the lanes that the mask selects. The others are zero."""
    var result = SIMD[type, size](0)
    for lane in range(size):
        if mask[lane]:
            result[lane] = address.load(lane * stride)
    return result


@always_inline
fn strided_store[type: DType, size: Int](value: SIMD[type, size], address: DTypePointer[type], stride: Int):
    """Stores the lanes `stride` elements apart."""
    address.simd_strided_store[size](value, stride)


fn strided_store[type: DType, size: Int](
    value: SIMD[type, size], address: DTypePointer[type], stride: Int, mask: SIMD[DType.bool, size]
):
    """Stores the lanes that the mask selects, `stride` elements apart."""
    for lane in range(size):
        if mask[lane]:
            address.store(lane * stride, value[lane])


fn gather[type: DType, size: Int](
    addresses: SIMD[DType.address, size],
    mask: SIMD[DType.bool, size],
    passthrough: SIMD[type, size],
    alignment: Int = 0,
) -> SIMD[type, size]:
    """Loads each lane that the mask selects from its own address, and takes the others from `passthrough`."""
    var result = passthrough
    for lane in range(size):
        if mask[lane]:
            result[lane] = DTypePointer[type](addresses[lane]).load()
    return result


fn scatter[type: DType, size: Int](
    value: SIMD[type, size], addresses: SIMD[DType.address, size], mask: SIMD[DType.bool, size], alignment: Int = 0
):
    """Stores each lane that the mask selects at its own address, from the first lane to the last."""
    for lane in range(size):
        if mask[lane]:
            DTypePointer[type](addresses[lane]).store(value[lane])


fn llvm_intrinsic[name: StringLiteral, Result: AnyType, *Ts: AnyType](*arguments: *Ts) -> Result:
    """Stops the program for `"llvm.trap"`. There is no LLVM here, so any other name is a compile error."""
    constrained[name == "llvm.trap", "the LLVM intrinsic '" + name + "' is not supported"]()
    _fail("llvm.trap was called")
    return __mlir_op.`kindling.undef`[_type=Result]()


@always_inline
fn _mlirtype_is_eq[A: AnyType, B: AnyType]() -> Bool:
    return _same_type[A, B]()
