"""Extremes, magnitudes, square roots and counting sequences."""

from complex import ComplexSIMD


@always_inline
fn min(x: Int, y: Int) -> Int:
    """Returns the smaller of two integers."""
    return __mlir_op.`pop.min`(x.value, y.value)


@always_inline
fn min[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the smaller value in each lane, or `x` where either is NaN."""
    return x.min(y)


@always_inline
fn max(x: Int, y: Int) -> Int:
    """Returns the larger of two integers."""
    return __mlir_op.`pop.max`(x.value, y.value)


@always_inline
fn max[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the larger value in each lane, or `x` where either is NaN."""
    return x.max(y)


@always_inline
fn clamp(x: Int, lower_bound: Int, upper_bound: Int) -> Int:
    """Returns the integer between the bounds that is closest to `x`."""
    return min(max(x, lower_bound), upper_bound)


@always_inline
fn clamp[type: DType, size: Int](
    x: SIMD[type, size], lower_bound: SIMD[type, size], upper_bound: SIMD[type, size]
) -> SIMD[type, size]:
    """Returns the value between the bounds that is closest to `x`. NaN stays NaN."""
    return min(max(x, lower_bound), upper_bound)


@always_inline
fn abs(x: Int) -> Int:
    """Returns the absolute value of an integer."""
    return x.__abs__()


@always_inline
fn abs[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the absolute value of each lane."""
    return x.__abs__()


@always_inline
fn abs[type: DType, size: Int](x: ComplexSIMD[type, size]) -> SIMD[type, size]:
    """Returns the magnitude of a complex number."""
    return x.norm()


@always_inline
fn copysign[type: DType, size: Int](magnitude: SIMD[type, size], sign: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `magnitude` with the sign of `sign`."""

    @parameter
    if type.is_floating_point():
        return __mlir_op.`pop.copysign`(magnitude.value, sign.value)
    else:
        return (sign < 0).select(-abs(magnitude), abs(magnitude))


@always_inline
fn fma(a: Int, b: Int, c: Int) -> Int:
    """Returns `a * b + c`."""
    return a * b + c


@always_inline
fn fma[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size], c: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `a * b + c`. WebAssembly may round the product before it adds."""
    return a.fma(b, c)


@always_inline
fn reciprocal[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `1 / x`."""
    return SIMD[type, size](1) / x


fn sqrt(x: Int) -> Int:
    """Returns the square root of an integer, rounded down, or 0 if it is negative."""
    return _integer_sqrt(Int64(x)).to_int()


@always_inline
fn sqrt[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the square root: correctly rounded for floats, and rounded down for integers."""

    @parameter
    if type.is_floating_point():
        return __mlir_op.`pop.sqrt`(x.value)
    else:
        return _integer_sqrt(x)


fn _integer_sqrt[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    let square = max(x, 0).cast[DType.uint64]()
    let root = min(sqrt(square.cast[DType.float64]()), 4294967295.0).cast[DType.uint64]()
    # Above 2^53 the conversion may round up to the next perfect square.
    return (root * root > square).select(root - 1, root).cast[type]()


@always_inline
fn rsqrt[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Returns `1 / sqrt(x)`, within 1.5 ULP."""
    return reciprocal(sqrt(x))


@always_inline
fn iota[type: DType, size: Int]() -> SIMD[type, size]:
    """Returns the vector 0, 1, 2, ..."""
    return __mlir_op.`pop.simd.iota`[_type = __mlir_type[`!pop.simd<`, size, `, `, type, `>`]]()


@always_inline
fn iota[type: DType, size: Int](offset: SIMD[type, 1]) -> SIMD[type, size]:
    """Returns the vector `offset`, `offset + 1`, ..."""
    return iota[type, size]() + SIMD[type, size].splat(offset)


fn iota[type: DType](buffer: DTypePointer[type], count: Int, offset: Int = 0):
    """Fills `count` elements of memory with `offset`, `offset + 1`, ..."""
    for i in range(count):
        buffer.store(i, SIMD[type, 1](offset + i))


fn iota[type: DType](inout vector: DynamicVector[SIMD[type, 1]], offset: Int = 0):
    """Overwrites the elements of a vector with `offset`, `offset + 1`, ..."""
    for i in range(len(vector)):
        vector[i] = SIMD[type, 1](offset + i)


fn iota(inout vector: DynamicVector[Int], offset: Int = 0):
    """Overwrites the elements of a vector with `offset`, `offset + 1`, ..."""
    for i in range(len(vector)):
        vector[i] = offset + i
