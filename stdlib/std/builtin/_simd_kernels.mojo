"""The operations of `SIMD` that take more than an instruction."""

from _core.builtin._simd_algorithms import _float_modulo as _core_modulo
from _core.builtin._simd_algorithms import _power as _core_power
from std._bridge import fail, from_core, to_core
from std.builtin.dtype import _integer_type
from std.format._digits import write_integer
from std.format._float import write_float


@always_inline
def _float_modulo[
    dtype: DType, size: Int
](dividend: SIMD[dtype, size], divisor: SIMD[dtype, size]) -> SIMD[dtype, size]:
    return from_core[dtype, size](_core_modulo(to_core(dividend), to_core(divisor)))


@always_inline
def _power[dtype: DType, size: Int](base: SIMD[dtype, size], exponent: SIMD[_, size]) -> SIMD[dtype, size]:
    # Exponents are mostly small constants, for which these tests fold away.
    if exponent == 2:
        return base * base
    if exponent == 3:
        return base * base * base
    comptime if exponent.dtype.is_floating_point():
        return from_core[dtype, size](_core_power(to_core(base), to_core(exponent)))
    else:
        var result = base
        for i in range(size):
            result[i] = _power_by_squaring(base[i], exponent[i])
        return result


def _power_by_squaring[dtype: DType](base: Scalar[dtype], exponent: Scalar[_]) -> Scalar[dtype]:
    var result = Scalar[dtype](1)
    var square = base
    var bits = abs(exponent).to_bits()
    while bits != 0:
        if bits & 1 != 0:
            result *= square
        square *= square
        bits >>= 1
    if exponent >= 0:
        return result
    comptime if dtype.is_floating_point():
        return 1 / result
    else:
        return result if abs(base) == 1 else 0


@always_inline
def _unscaled[
    dtype: DType, size: Int
](rounded: SIMD[dtype, size], scale: SIMD[dtype, size], original: SIMD[dtype, size]) -> SIMD[dtype, size]:
    """Ends a rounding to decimals. A number that overflows when scaled has no digits there to lose."""
    var is_finite = abs(rounded).le(type_of(rounded).MAX_FINITE)
    return is_finite.select(rounded.eq(0).select(rounded, rounded / scale), original)


def _modular_power[dtype: DType](base: Scalar[dtype], exponent: Scalar[dtype], mod: Scalar[dtype]) -> Scalar[dtype]:
    comptime assert dtype._bit_width() < 256, "a modular power takes integers of up to 128 bits"
    comptime Wide = Scalar[_integer_type(2 * dtype._bit_width(), False)]
    if mod == 0:
        fail("the modulus of 'pow' is zero")
    var modulus = Wide(abs(mod).to_bits())
    var square = Wide(abs(base).to_bits()) % modulus
    if base < 0:
        square = (modulus - square) % modulus
    if exponent < 0:
        square = _modular_inverse(square, modulus)
    var result = 1 % modulus
    var bits = abs(exponent).to_bits()
    while bits != 0:
        if bits & 1 != 0:
            result = result * square % modulus
        square = square * square % modulus
        bits >>= 1
    return result.cast[dtype]() + (mod if mod < 0 and result != 0 else 0)


def _modular_inverse[dtype: DType](value: Scalar[dtype], modulus: Scalar[dtype]) -> Scalar[dtype]:
    """By Euclid's algorithm, in a type that holds the square of the modulus."""
    var rest, next_rest = modulus, value
    var factor, next_factor = Scalar[dtype](0), Scalar[dtype](1)
    while next_rest != 0:
        factor, next_factor = next_factor, (factor + modulus - rest // next_rest * next_factor % modulus) % modulus
        rest, next_rest = next_rest, rest % next_rest
    if rest != 1:
        fail("the base of 'pow' has no inverse for this modulus")
    return factor


@always_inline
def _write_scalar[dtype: DType](mut writer: Some[Writer], value: Scalar[dtype]):
    comptime if dtype.is_floating_point():
        write_float(writer, value)
    elif dtype == DType.bool:
        value.__bool__().write_to(writer)
    elif dtype._bit_width() > 64:
        write_integer(writer, abs(value).to_bits(), value < 0)
    elif dtype.is_unsigned():
        write_integer(writer, value.cast[DType.uint64](), False)
    else:
        write_integer(writer, abs(value.cast[DType.int64]()).cast[DType.uint64](), value < 0)
