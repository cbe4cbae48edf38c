"""Functions across the lanes of a vector."""

from .bit import ctpop, rotate_bits_left, rotate_bits_right


@always_inline
fn all_true[size: Int](mask: SIMD[DType.bool, size]) -> Bool:
    """Tells whether every lane is true."""
    return mask.reduce_and().__bool__()


@always_inline
fn any_true[size: Int](mask: SIMD[DType.bool, size]) -> Bool:
    """Tells whether some lane is true."""
    return mask.reduce_or().__bool__()


@always_inline
fn none_true[size: Int](mask: SIMD[DType.bool, size]) -> Bool:
    """Tells whether every lane is false."""
    return not any_true(mask)


@always_inline
fn select[type: DType, size: Int](
    mask: SIMD[DType.bool, size], true_case: SIMD[type, size], false_case: SIMD[type, size]
) -> SIMD[type, size]:
    """Takes each lane from `true_case` where the mask is true, and otherwise from `false_case`."""
    return mask.select(true_case, false_case)


fn reduce_bit_count[type: DType, size: Int](value: SIMD[type, size]) -> Int:
    """Counts the set bits of all lanes; for a mask, the true lanes."""

    @parameter
    if type == DType.bool:
        return value.cast[DType.int32]().reduce_add().to_int()
    else:
        return ctpop(value).cast[DType.int32]().reduce_add().to_int()


@always_inline
fn rotate_left[shift: Int, type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Moves the lanes `shift` places towards lane 0, wrapping around."""
    return x.rotate_left[shift]()


@always_inline
fn rotate_right[shift: Int, type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Moves the lanes `shift` places away from lane 0, wrapping around."""
    return x.rotate_right[shift]()


@always_inline
fn rotate_left[shift: Int](x: Int) -> Int:
    """Rotates the bits of an integer, as `rotate_bits_left` does."""
    return rotate_bits_left[shift](x)


@always_inline
fn rotate_right[shift: Int](x: Int) -> Int:
    """Rotates the bits of an integer, as `rotate_bits_right` does."""
    return rotate_bits_right[shift](x)
