"""The extreme values of each numeric type."""

from ._ieee import bits_type, exponent_bias, fraction_width, reinterpret
from .arithmetic import abs


@always_inline
fn inf[type: DType]() -> SIMD[type, 1]:
    """Returns positive infinity of a float type."""
    alias bits = (2 * exponent_bias[type]() + 1) << fraction_width[type]()
    return reinterpret[type](SIMD[bits_type[type](), 1](bits))


@always_inline
fn neginf[type: DType]() -> SIMD[type, 1]:
    """Returns negative infinity of a float type."""
    return -inf[type]()


@always_inline
fn max_finite[type: DType]() -> SIMD[type, 1]:
    """Returns the largest finite value of a type."""

    @parameter
    if type.is_floating_point():
        return reinterpret[type](reinterpret[bits_type[type]()](inf[type]()) - 1)
    else:
        return ~min_finite[type]()


@always_inline
fn min_finite[type: DType]() -> SIMD[type, 1]:
    """Returns the lowest finite value of a type: the most negative, not the closest to zero."""

    @parameter
    if type.is_floating_point():
        return -max_finite[type]()
    elif type.is_signed():
        return SIMD[type, 1](-1 << (type.bitwidth() - 1))
    else:
        return SIMD[type, 1](0)


@always_inline
fn max_or_inf[type: DType]() -> SIMD[type, 1]:
    """Returns infinity for a float type, and otherwise the type's largest value."""

    @parameter
    if type.is_floating_point():
        return inf[type]()
    else:
        return max_finite[type]()


@always_inline
fn min_or_neginf[type: DType]() -> SIMD[type, 1]:
    """Returns negative infinity for a float type, and otherwise the type's lowest value."""

    @parameter
    if type.is_floating_point():
        return neginf[type]()
    else:
        return min_finite[type]()


@always_inline
fn isinf[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells which lanes are positive or negative infinity."""

    @parameter
    if type.is_floating_point():
        return abs(x) == SIMD[type, size].splat(inf[type]())
    else:
        return SIMD[DType.bool, size](False)


@always_inline
fn isfinite[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells which lanes are neither infinite nor NaN."""

    @parameter
    if type.is_floating_point():
        return abs(x) < SIMD[type, size].splat(inf[type]())
    else:
        return SIMD[DType.bool, size](True)
