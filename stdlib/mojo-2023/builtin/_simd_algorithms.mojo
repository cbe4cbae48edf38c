"""What `SIMD` computes with more than a primitive or two."""

from math import pow


@always_inline
fn _add[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    return a + b


@always_inline
fn _multiply[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    return a * b


@always_inline
fn _min[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    return a.min(b)


@always_inline
fn _max[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    return a.max(b)


@always_inline
fn _and[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    return a & b


@always_inline
fn _or[type: DType, size: Int](a: SIMD[type, size], b: SIMD[type, size]) -> SIMD[type, size]:
    return a | b


@always_inline
fn _integer_power[type: DType, size: Int](base: SIMD[type, size], exponent: Int) -> SIMD[type, size]:
    # Exponents are mostly small constants, for which these tests fold away.
    if exponent == 2:
        return base * base
    if exponent == 3:
        return base * base * base
    return _power_by_squaring(base, exponent)


fn _power_by_squaring[type: DType, size: Int](base: SIMD[type, size], exponent: Int) -> SIMD[type, size]:
    var result = SIMD[type, size](1)
    var square = base
    var bits = UInt64(exponent.__abs__())
    while bits != 0:
        if bits & 1 != 0:
            result *= square
        square *= square
        bits >>= 1
    if exponent >= 0:
        return result

    @parameter
    if type.is_floating_point():
        return 1 / result
    else:
        return (base.__abs__() == 1).select(result, SIMD[type, size]())


fn _power[
    type: DType, exponent_type: DType, size: Int
](base: SIMD[type, size], exponent: SIMD[exponent_type, size]) -> SIMD[type, size]:
    @parameter
    if not exponent_type.is_floating_point():
        var result = base
        for i in range(size):
            result[i] = _power_by_squaring(base[i], exponent[i].to_int())
        return result
    elif type.is_floating_point():
        return pow(base, exponent.cast[type]())
    else:
        return pow(base.cast[DType.float64](), exponent.cast[DType.float64]()).cast[type]()


fn _float_modulo[type: DType, size: Int](dividend: SIMD[type, size], divisor: SIMD[type, size]) -> SIMD[type, size]:
    var result = dividend
    for i in range(size):
        let a = dividend[i].cast[DType.float64]()
        let b = divisor[i].cast[DType.float64]()
        var rest = _exact_remainder(a.__abs__(), b.__abs__())
        if rest != 0:
            if (a < 0) != (b < 0):
                rest = b.__abs__() - rest
            if b < 0:
                rest = -rest
        result[i] = rest.cast[type]()
    return result


fn _exact_remainder(dividend: Float64, divisor: Float64) -> Float64:
    """Long division in base two, of numbers that are not negative. No step rounds."""
    let is_finite = dividend - dividend == 0
    if not (is_finite and divisor > 0):
        return Float64(0) / 0
    var rest = dividend
    var step = divisor
    while step * 2 <= rest:
        step *= 2
    while rest >= divisor:
        if rest >= step:
            rest -= step
        step *= 0.5
    return rest
