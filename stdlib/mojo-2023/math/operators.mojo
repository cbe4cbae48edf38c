"""The SIMD operators as named functions, to pass as parameters."""


@always_inline
fn add[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x + y`."""
    return x + y


@always_inline
fn sub[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x - y`."""
    return x - y


@always_inline
fn mul[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x * y`."""
    return x * y


@always_inline
fn div[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x / y`."""
    return x / y


@always_inline
fn equal[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Returns `x == y`."""
    return x == y


@always_inline
fn not_equal[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Returns `x != y`."""
    return x != y


@always_inline
fn less[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Returns `x < y`."""
    return x < y


@always_inline
fn less_equal[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Returns `x <= y`."""
    return x <= y


@always_inline
fn greater[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Returns `x > y`."""
    return x > y


@always_inline
fn greater_equal[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Returns `x >= y`."""
    return x >= y


@always_inline
fn logical_and[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells where both values are non-zero."""
    return x.cast[DType.bool]() & y.cast[DType.bool]()


@always_inline
fn logical_or[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells where either value is non-zero."""
    return x.cast[DType.bool]() | y.cast[DType.bool]()


@always_inline
fn logical_xor[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells where exactly one value is non-zero."""
    return x.cast[DType.bool]() ^ y.cast[DType.bool]()


@always_inline
fn logical_not[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells where the value is zero."""
    return ~x.cast[DType.bool]()


@always_inline
fn identity[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `x`."""
    return x
