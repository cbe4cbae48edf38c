"""Masked and scattered memory access, hints to the processor, and LLVM's portable intrinsics.

WebAssembly has no instructions for the accesses, which go lane by lane, nor for the hints, which do nothing.
"""

from ._llvm import llvm_intrinsic


struct PrefetchOptions(Defaultable, TrivialRegisterPassable):
    """How data is about to be used. As `prefetch` does nothing, the choices are not kept."""

    def __init__(out self):
        """Describes reading data that should stay cached."""
        pass

    def for_read(self) -> Self:
        """Says that the data will be read."""
        return self

    def for_write(self) -> Self:
        """Says that the data will be written."""
        return self

    def no_locality(self) -> Self:
        """Says that the data will be used once."""
        return self

    def low_locality(self) -> Self:
        """Says that the data will seldom be used again."""
        return self

    def medium_locality(self) -> Self:
        """Says that the data will be used again."""
        return self

    def high_locality(self) -> Self:
        """Says that the data will be used often."""
        return self

    def to_data_cache(self) -> Self:
        """Chooses the data cache."""
        return self

    def to_instruction_cache(self) -> Self:
        """Chooses the instruction cache."""
        return self


@always_inline
def prefetch[params: PrefetchOptions = PrefetchOptions()](addr: Pointer[_, _]):
    """Does nothing."""
    pass


@always_inline
def likely(val: Bool) -> Bool:
    """Returns a condition that is mostly true."""
    return val


@always_inline
def unlikely(val: Bool) -> Bool:
    """Returns a condition that is mostly false."""
    return val


@always_inline
def expect[T: TrivialRegisterPassable, //, expected_val: T](val: T) -> T:
    """Returns a value that mostly equals `expected_val`."""
    return val


@always_inline
def assume(val: Bool):
    """Promises that a condition holds, which is checked where assertions are."""
    debug_assert(val, "an assumption does not hold")


def masked_load[dtype: DType, //, width: Int](
    addr: Pointer[Scalar[dtype], _], mask: SIMD[DType.bool, width], passthrough: SIMD[dtype, width], alignment: Int = 1
) -> SIMD[dtype, width]:
    """Loads the lanes that the mask selects, and takes the others from `passthrough` without reading memory."""
    return mask.select(strided_load[width](addr, 1, mask), passthrough)


def masked_store[dtype: DType, //, width: Int](
    value: SIMD[dtype, width],
    addr: Pointer[mut=True, Scalar[dtype], _],
    mask: SIMD[DType.bool, width],
    alignment: Int = 1,
):
    """Stores the lanes that the mask selects, each at its own position."""
    strided_store(value, addr, 1, mask)


def compressed_store[
    dtype: DType, width: Int
](value: SIMD[dtype, width], addr: Pointer[mut=True, Scalar[dtype], _], mask: SIMD[DType.bool, width]):
    """Stores the lanes that the mask selects, one after another with no gaps."""
    var count = 0
    for lane in range(width):
        if mask[lane]:
            addr[unsafe_offset=count] = value[lane]
            count += 1


def strided_load[
    dtype: DType, //, width: Int
](addr: Pointer[Scalar[dtype], _], stride: Int, mask: SIMD[DType.bool, width] = True) -> SIMD[dtype, width]:
    """Loads elements that lie `stride` apart into the lanes that the mask selects. The others are zero."""
    var result = SIMD[dtype, width]()
    for lane in range(width):
        if mask[lane]:
            result[lane] = addr[unsafe_offset=lane * stride]
    return result


def strided_store[dtype: DType, //, width: Int](
    value: SIMD[dtype, width],
    addr: Pointer[mut=True, Scalar[dtype], _],
    stride: Int,
    mask: SIMD[DType.bool, width] = True,
):
    """Stores the lanes that the mask selects, `stride` elements apart."""
    for lane in range(width):
        if mask[lane]:
            addr[unsafe_offset=lane * stride] = value[lane]


def gather[
    dtype: DType, width: Int, //, *, alignment: Int = 0
](base: SIMD[DType.int, width], mask: SIMD[DType.bool, width], passthrough: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Loads each lane that the mask selects from its own address, and takes the others from `passthrough`."""
    var result = passthrough
    for lane in range(width):
        if mask[lane]:
            result[lane] = Pointer[Scalar[dtype], MutUntrackedOrigin](unsafe_from_address=base[lane])[]
    return result


def scatter[
    dtype: DType, width: Int, //, alignment: Int = 0
](value: SIMD[dtype, width], base: SIMD[DType.int, width], mask: SIMD[DType.bool, width]):
    """Stores each lane that the mask selects at its own address, from the first lane to the last."""
    for lane in range(width):
        if mask[lane]:
            Pointer[Scalar[dtype], MutUntrackedOrigin](unsafe_from_address=base[lane])[] = value[lane]


@always_inline
def _type_is_eq[A: AnyType, B: AnyType]() -> Bool:
    return A == B


comptime _type_is_eq_parse_time = _type_is_eq
