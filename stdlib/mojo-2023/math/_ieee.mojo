"""The bit layout of IEEE 754 floats. Exponents are held as floats, which WebAssembly vectorizes at every width."""

from .rounding import trunc


@always_inline
fn require_float[type: DType]():
    constrained[type.is_floating_point(), "this math function needs a floating-point argument"]()


fn bits_type[type: DType]() -> DType:
    """Returns the unsigned type that is as wide as `type`."""

    @parameter
    if type.bitwidth() == 64:
        return DType.uint64
    elif type.bitwidth() == 32:
        return DType.uint32
    elif type.bitwidth() == 16:
        return DType.uint16
    else:
        return DType.uint8


fn fraction_width[type: DType]() -> Int:
    require_float[type]()

    @parameter
    if type == DType.float64:
        return 52
    elif type == DType.float32:
        return 23
    elif type == DType.bfloat16:
        return 7
    else:
        return 10


fn exponent_bias[type: DType]() -> Int:
    return (1 << (type.bitwidth() - fraction_width[type]() - 2)) - 1


@always_inline
fn reinterpret[target: DType, type: DType, size: Int](x: SIMD[type, size]) -> SIMD[target, size]:
    return __mlir_op.`pop.bitcast`[_type = __mlir_type[`!pop.simd<`, size, `, `, target, `>`]](x.value)


@always_inline
fn to_bits[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[bits_type[type](), size]:
    return reinterpret[bits_type[type]()](x)


@always_inline
fn has_sign_bit[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    alias sign_position = type.bitwidth() - 1
    return (to_bits(x) >> sign_position) != 0


@always_inline
fn power_of_two[type: DType, size: Int](exponent: SIMD[type, size]) -> SIMD[type, size]:
    """Returns 2^exponent, for a whole exponent in the normal range."""
    alias width = fraction_width[type]()
    # Adding 2^width leaves the biased exponent in the lowest bits.
    alias shifter = (1 << width) + exponent_bias[type]()
    return reinterpret[type](to_bits(exponent + shifter) << width)


@always_inline
fn scale[type: DType, size: Int](x: SIMD[type, size], exponent: SIMD[type, size]) -> SIMD[type, size]:
    """Returns x * 2^exponent, for a whole exponent of up to twice the normal range."""
    let half = trunc(exponent * 0.5)
    return x * power_of_two(half) * power_of_two(exponent - half)


@always_inline
fn stored_exponent[type: DType, size: Int](magnitude: SIMD[type, size]) -> SIMD[type, size]:
    """Returns the exponent field of a value whose sign bit is clear, less the bias."""
    alias width = fraction_width[type]()
    alias bias = exponent_bias[type]()

    @parameter
    if type == DType.bfloat16:
        # Its fraction is too short to hold its exponent.
        return (to_bits(magnitude) >> width).cast[type]() - bias
    else:
        let shifter = SIMD[type, size](1 << width)
        return reinterpret[type]((to_bits(magnitude) >> width) | to_bits(shifter)) - shifter - bias


@value
@register_passable("trivial")
struct Decomposed[type: DType, size: Int]:
    """The number `mantissa * 2^exponent`."""

    var mantissa: SIMD[type, size]
    var exponent: SIMD[type, size]


@always_inline
fn decompose[type: DType, size: Int](x: SIMD[type, size], least: SIMD[type, size]) -> Decomposed[type, size]:
    """Splits a positive finite value so that its mantissa lies in [least, 2 * least), for `least` in (0.5, 1]."""
    alias width = fraction_width[type]()
    alias unit = 1 << width
    let subnormal = x < reinterpret[type](SIMD[bits_type[type](), size](unit))
    let normal = subnormal.select(x * unit, x)
    # The offset carries into the exponent exactly when the mantissa must be halved.
    let shifted = to_bits(normal) + (to_bits(SIMD[type, size](1)) - to_bits(least))
    let mantissa = reinterpret[type]((shifted & (unit - 1)) + to_bits(least))
    let exponent = stored_exponent(reinterpret[type](shifted))
    return Decomposed[type, size](mantissa, subnormal.select(exponent - width, exponent))
