"""Masks of all ones or all zeros, for choosing without a branch."""


@always_inline
def is_negative[dtype: DType, width: Int, //](value: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns all ones in the negative lanes, and zero in the others."""
    return splat[dtype](value.lt(0))


@always_inline
def splat[width: Int, //, dtype: DType](value: SIMD[DType.bool, width]) -> SIMD[dtype, width]:
    """Returns all ones in the true lanes, and zero in the others."""
    return SIMD[dtype, width](0) - value.cast[dtype]()


@always_inline
def splat(value: Bool) -> Int:
    """Returns -1 for `True`, and 0 for `False`."""
    return -Int(value)
