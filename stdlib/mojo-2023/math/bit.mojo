"""Counting and rearranging the bits of integers."""

from ._ieee import to_bits


@always_inline
fn ctlz(value: Int) -> Int:
    """Counts the zero bits above the highest set bit."""
    return __mlir_op.`pop.ctlz`(value.value)


@always_inline
fn ctlz[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Counts the zero bits above the highest set bit of each lane."""
    return __mlir_op.`pop.ctlz`(value.value)


@always_inline
fn cttz(value: Int) -> Int:
    """Counts the zero bits below the lowest set bit."""
    return __mlir_op.`pop.cttz`(value.value)


@always_inline
fn cttz[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Counts the zero bits below the lowest set bit of each lane."""
    return __mlir_op.`pop.cttz`(value.value)


@always_inline
fn ctpop(value: Int) -> Int:
    """Counts the set bits."""
    return __mlir_op.`pop.ctpop`(value.value)


@always_inline
fn ctpop[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Counts the set bits of each lane."""
    return __mlir_op.`pop.ctpop`(value.value)


@always_inline
fn bit_not(value: Int) -> Int:
    """Inverts every bit."""
    return bit_not(Int64(value)).to_int()


@always_inline
fn bit_not[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Inverts every bit, in each lane."""
    return ~value


@always_inline
fn bit_length(value: Int) -> Int:
    """Counts the bits that the value needs, leaving out its sign bit."""
    return bit_length(Int64(value)).to_int()


@always_inline
fn bit_length[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Counts the bits that the value needs, leaving out its sign bit, in each lane."""
    alias width = type.bitwidth()
    return SIMD[type, size](width) - ctlz((value < 0).select(~value, value))


@always_inline
fn bswap(value: Int) -> Int:
    """Reverses the order of the bytes."""
    return bswap(Int64(value)).to_int()


@always_inline
fn bswap[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Reverses the order of the bytes, in each lane."""
    return _reverse_groups[8](to_bits(value)).cast[type]()


@always_inline
fn bitreverse(value: Int) -> Int:
    """Reverses the order of the bits."""
    return bitreverse(Int64(value)).to_int()


@always_inline
fn bitreverse[type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Reverses the order of the bits, in each lane."""
    return _reverse_groups[1](to_bits(value)).cast[type]()


@always_inline
fn rotate_bits_left[shift: Int](value: Int) -> Int:
    """Shifts the bits left, bringing those that fall off back in on the right."""
    return rotate_bits_left[shift](Int64(value)).to_int()


@always_inline
fn rotate_bits_left[shift: Int, type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Shifts the bits left, bringing those that fall off back in on the right, in each lane."""
    alias width = type.bitwidth()
    alias left = shift % width
    alias right = -shift % width
    let bits = to_bits(value)
    return ((bits << left) | (bits >> right)).cast[type]()


@always_inline
fn rotate_bits_right[shift: Int](value: Int) -> Int:
    """Shifts the bits right, bringing those that fall off back in on the left."""
    return rotate_bits_right[shift](Int64(value)).to_int()


@always_inline
fn rotate_bits_right[shift: Int, type: DType, size: Int](value: SIMD[type, size]) -> SIMD[type, size]:
    """Shifts the bits right, bringing those that fall off back in on the left, in each lane."""
    return rotate_bits_left[-shift](value)


@always_inline
fn bit_and[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `a & b`."""
    return a & b


@always_inline
fn _reverse_groups[group: Int, type: DType, size: Int](bits: SIMD[type, size]) -> SIMD[type, size]:
    """Reverses groups of bits in unsigned lanes by swapping neighbours, then pairs, and so on."""

    @parameter
    if group >= type.bitwidth():
        return bits
    else:
        # Dividing all ones by 2^group + 1 leaves ones in every other group.
        alias alternate = ~SIMD[type, 1](0) // ((1 << group) + 1)
        let mask = SIMD[type, size].splat(alternate)
        return _reverse_groups[group * 2](((bits & mask) << group) | ((bits >> group) & mask))
