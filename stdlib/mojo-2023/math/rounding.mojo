"""Rounding to whole numbers. Integer lanes pass through unchanged."""

from .arithmetic import abs, copysign


@always_inline
fn floor[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds towards negative infinity."""

    @parameter
    if type.is_floating_point():
        return x.__floor__()
    else:
        return x


@always_inline
fn ceil[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds towards positive infinity."""

    @parameter
    if type.is_floating_point():
        return x.__ceil__()
    else:
        return x


@always_inline
fn trunc[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds towards zero."""

    @parameter
    if type.is_floating_point():
        return x.__trunc__()
    else:
        return x


@always_inline
fn roundeven[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds to the nearest whole number, and halves to the even one."""

    @parameter
    if type.is_floating_point():
        return __mlir_op.`pop.roundeven`(x.value)
    else:
        return x


@always_inline
fn rint[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds as `roundeven` does: WebAssembly has one rounding mode."""
    return roundeven(x)


@always_inline
fn nearbyint[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds as `roundeven` does: WebAssembly has one rounding mode."""
    return roundeven(x)


fn round[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds to the nearest whole number, and halves away from zero."""
    return _is_half(x).select(trunc(x) + copysign(SIMD[type, size](1), x), roundeven(x))


fn round_half_up[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds to the nearest whole number, and halves towards positive infinity."""
    return _is_half(x).select(ceil(x), roundeven(x))


fn round_half_down[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[type, size]:
    """Rounds to the nearest whole number, and halves towards negative infinity."""
    return _is_half(x).select(floor(x), roundeven(x))


@always_inline
fn _is_half[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    return abs(x - trunc(x)) * 2 == 1
