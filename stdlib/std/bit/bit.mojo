"""Counting and rearranging the bits of integers. Each function works on every lane."""

from std.builtin.dtype import _unsigned_integral_type_of
from std.sys.info import bit_width_of


@always_inline
def count_leading_zeros[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Counts the zero bits above the highest set bit."""
    return __from_fields[SIMD[dtype, width]](__mlir_op.`pop.ctlz`(val._mlir_value))


@always_inline
def count_trailing_zeros[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Counts the zero bits below the lowest set bit."""
    return __from_fields[SIMD[dtype, width]](__mlir_op.`pop.cttz`(val._mlir_value))


@always_inline
def pop_count[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Counts the set bits.

    ```mojo
    from std.bit import pop_count

    print(pop_count(UInt8(0b1011)))
    ```

    ```output
    3
    ```
    """
    return __from_fields[SIMD[dtype, width]](__mlir_op.`pop.ctpop`(val._mlir_value))


@always_inline
def bit_not[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Inverts every bit."""
    return ~val


@always_inline
def bit_reverse[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Reverses the order of the bits."""
    return _reverse_groups[1](_unsigned(val)).cast[dtype]()


@always_inline
def byte_swap[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Reverses the order of the bytes."""
    return _reverse_groups[8](_unsigned(val)).cast[dtype]()


@always_inline
def bit_width[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Counts the bits that the value needs, leaving out its sign bit."""
    return SIMD[dtype, width](bit_width_of[dtype]()) - count_leading_zeros(val.lt(0).select(~val, val))


@always_inline
def log2_floor[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the position of the highest set bit, or -1 for a value that is not positive."""
    return bit_width(max(val, 0)) - 1


@always_inline
def log2_ceil[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the least `n` for which `2**n` is at least the value."""
    return bit_width(max(val, 1) - 1)


@always_inline
def next_power_of_two[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the least power of two that is at least the value."""
    return SIMD[dtype, width](1) << log2_ceil(val)


@always_inline
def prev_power_of_two[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the greatest power of two that is at most the value, or 0 if there is none."""
    return val.gt(0).select(SIMD[dtype, width](1) << log2_floor(val), SIMD[dtype, width](0))


@always_inline
def rotate_bits_left[dtype: DType, width: Int, //, shift: Int](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Shifts the bits left, bringing those that fall off back in on the right."""
    comptime left = shift % bit_width_of[dtype]()
    comptime right = -shift % bit_width_of[dtype]()
    var bits = _unsigned(x)
    return ((bits << type_of(bits)(left)) | (bits >> type_of(bits)(right))).cast[dtype]()


@always_inline
def rotate_bits_right[dtype: DType, width: Int, //, shift: Int](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Shifts the bits right, bringing those that fall off back in on the left."""
    return rotate_bits_left[-shift](x)


@always_inline
def _unsigned[
    dtype: DType, width: Int, //
](val: SIMD[dtype, width]) -> SIMD[_unsigned_integral_type_of[dtype](), width]:
    comptime assert dtype.is_integral(), "this function needs an integer"
    return val.cast[_unsigned_integral_type_of[dtype]()]()


@always_inline
def _reverse_groups[dtype: DType, width: Int, //, group: Int](bits: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Reverses groups of bits in unsigned lanes by swapping neighbours, then pairs, and so on."""
    comptime if group >= bit_width_of[dtype]():
        return bits
    else:
        comptime distance = Scalar[dtype](group)
        # Dividing all ones by 2^group + 1 leaves ones in every other group.
        comptime alternate = ~Scalar[dtype](0) // ((Scalar[dtype](1) << distance) + 1)
        return _reverse_groups[group * 2](((bits & alternate) << distance) | ((bits >> distance) & alternate))
