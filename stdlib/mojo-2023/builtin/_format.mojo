"""Writes numbers as text into memory that the caller provides."""

from memory.memory import stack_allocation
from memory.unsafe import bitcast

from ._reflection import _index_of

alias _Bytes = DTypePointer[DType.int8]

alias _LONGEST_NUMBER = 32
alias _ZERO = 48  # The character "0".
alias _EIGHT_ZEROS = 0x3030_3030_3030_3030
alias _GROUP_BASE = 100_000_000
alias _PRECISION = 17

# A float's exact value is worked out in limbs of nine decimal digits. The longest has 767 digits.
alias _LIMB_DIGITS = 9
alias _LIMB_BASE = 1_000_000_000
alias _MOST_LIMBS = 86


@__by_shape
trait _Number:
    fn _put_text(self, out: _Bytes) -> Int:
        """Writes at most `_LONGEST_NUMBER` bytes. Like the functions here, it returns how many."""
        ...


@always_inline
fn _is_number[T: AnyType]() -> Bool:
    """Whether this is one of the common types that are a `_Number`."""
    return _index_of[T, 0, Int, Bool, Float64, FloatLiteral, Float32, Int64, Int32, UInt64, UInt32, UInt8]() >= 0


@always_inline
fn _put_number[T: _Number](out: _Bytes, number: T) -> Int:
    return number._put_text(out)


@always_inline
fn _put_scalar[type: DType](out: _Bytes, value: SIMD[type, 1]) -> Int:
    @parameter
    if type.is_floating_point():
        return _put_float(out, value.cast[DType.float64]())
    elif type.is_bool():
        return value.__bool__()._put_text(out)
    elif type.is_uint64():
        return _put_unsigned(out, value.cast[DType.uint64]())
    else:
        return _put_signed(out, value.to_int())


@always_inline
fn _eight_digits(value: Int) -> Int:
    """The digits of a number below 10 ** 8, a byte each with the first lowest. Each step halves all parts at once."""
    let upper = (value * 109_951_163) >> 40
    let fours = upper | ((value - 10_000 * upper) << 32)
    let hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F
    let twos = hundreds | ((fours - 100 * hundreds) << 16)
    let tens = ((twos * 103) >> 10) & 0xF_000F_000F_000F
    return tens | ((twos - 10 * tens) << 8)


fn _count_digits(value: UInt64) -> Int:
    let tenth = value // 10
    var count = 1
    var power = UInt64(1)
    while power <= tenth:
        power *= 10
        count += 1
    return count


fn _put_digits(out: _Bytes, value: UInt64, count: Int) -> Int:
    """Writes the last `count` digits of `value`, with leading zeros."""
    var rest = value
    var at = count
    while at > 0:
        at -= 1
        out[at] = (rest % 10 + _ZERO).cast[DType.int8]()
        rest //= 10
    return count


@always_inline
fn _put_text(out: _Bytes, text: StringRef) -> Int:
    memcpy(out, text.data, text.length)
    return text.length


fn _put_unsigned(out: _Bytes, value: UInt64) -> Int:
    """Writes eight bytes, even if there are fewer digits."""
    if value >= _GROUP_BASE:
        let length = _put_unsigned(out, value // _GROUP_BASE)
        (out + length).bitcast[DType.int64]().store(_eight_digits((value % _GROUP_BASE).to_int()) | _EIGHT_ZEROS)
        return length + 8
    let digits = _eight_digits(value.to_int())
    let zeros = Int(__mlir_op.`pop.cttz`((digits | (1 << 56)).value)) >> 3
    out.bitcast[DType.int64]().store((digits | _EIGHT_ZEROS) >> (8 * zeros))
    return 8 - zeros


@no_inline
fn _put_signed(out: _Bytes, value: Int) -> Int:
    out.store(ord("-"))
    let sign = int(value < 0)
    return sign + _put_unsigned(out + sign, UInt64(value.__abs__()))


@no_inline
fn _put_float(out: _Bytes, value: Float64) -> Int:
    """Writes what C's `%.17g` does, with `.0` after a whole number."""
    if value != value:
        return _put_text(out, "nan")
    let bits = bitcast[DType.int64, 1](value).to_int()
    let sign = _put_text(out, "-") if bits < 0 else 0
    if value == 0:
        return sign + _put_text(out + sign, "0.0")
    if value - value != 0:
        return sign + _put_text(out + sign, "inf")

    let digits = stack_allocation[_MOST_LIMBS * _LIMB_DIGITS, DType.int8]()
    var decimal = _exact_decimal(digits, bits)
    decimal.round()
    if -4 <= decimal.exponent < _PRECISION:
        return sign + decimal.put_fixed(out + sign)
    return sign + decimal.put_scientific(out + sign)


@value
@register_passable("trivial")
struct _Decimal:
    """A positive number: `count` digit characters, of which the first stands for a multiple of `10 ** exponent`."""

    var digits: _Bytes
    var count: Int
    var exponent: Int

    fn round(inout self):
        """Keeps at most `_PRECISION` digits, rounding ties to even, and no trailing zero."""
        self.drop_trailing(_ZERO)
        if self.count <= _PRECISION:
            return
        let next = self.digits[_PRECISION].to_int() - _ZERO
        let is_tie = next == 5 and self.count == _PRECISION + 1
        let is_odd = self.digits[_PRECISION - 1].to_int() & 1 == 1
        self.count = _PRECISION
        if next < 5 or (is_tie and not is_odd):
            self.drop_trailing(_ZERO)
            return
        self.drop_trailing(_ZERO + 9)
        if self.count == 0:
            self.digits[0] = _ZERO
            self.count = 1
            self.exponent += 1
        self.digits[self.count - 1] += 1

    fn drop_trailing(inout self, digit: Int8):
        while self.count > 0 and self.digits[self.count - 1] == digit:
            self.count -= 1

    fn put_fixed(self, out: _Bytes) -> Int:
        let lowest = self.exponent - self.count + 1
        var power = self.exponent if self.exponent > 0 else 0
        var length = 0
        while power >= lowest or power >= -1:
            if power == -1:
                length += _put_text(out + length, ".")
            out[length] = self.digits[self.exponent - power] if lowest <= power <= self.exponent else Int8(_ZERO)
            length += 1
            power -= 1
        return length

    fn put_scientific(self, out: _Bytes) -> Int:
        var length = _put_text(out, StringRef(self.digits, 1))
        if self.count > 1:
            length += _put_text(out + length, ".")
            length += _put_text(out + length, StringRef(self.digits + 1, self.count - 1))
        length += _put_text(out + length, "e-" if self.exponent < 0 else "e+")
        let magnitude = self.exponent.__abs__()
        return length + _put_digits(out + length, magnitude, 2 if magnitude < 100 else 3)


fn _exact_decimal(digits: _Bytes, bits: Int) -> _Decimal:
    """Writes every digit of the finite, nonzero float with these bits."""
    let biased_exponent = (bits >> 52) & 0x7FF
    var mantissa = bits & ((1 << 52) - 1)
    var twos = -1074
    if biased_exponent > 0:
        mantissa |= 1 << 52
        twos = biased_exponent - 1075

    let limbs = stack_allocation[_MOST_LIMBS, DType.uint64]()
    var used = _carry_into(limbs, 0, mantissa)
    # Halving is multiplying by five and moving the decimal point.
    let base = 2 if twos > 0 else 5
    var steps = twos.__abs__()
    while steps > 0:
        var factor = 1
        while steps > 0 and factor < _LIMB_BASE:
            factor *= base
            steps -= 1
        used = _multiply_limbs(limbs, used, factor)

    var count = _put_unsigned(digits, limbs[used - 1])
    for i in range(1, used):
        count += _put_digits(digits + count, limbs[used - 1 - i], _LIMB_DIGITS)
    return _Decimal(digits, count, count - 1 + (twos if twos < 0 else 0))


fn _multiply_limbs(limbs: DTypePointer[DType.uint64], used: Int, factor: UInt64) -> Int:
    var carry = UInt64(0)
    for i in range(used):
        carry += limbs[i] * factor
        limbs[i] = carry % _LIMB_BASE
        carry //= _LIMB_BASE
    return _carry_into(limbs, used, carry)


fn _carry_into(limbs: DTypePointer[DType.uint64], owned used: Int, owned carry: UInt64) -> Int:
    while carry != 0:
        limbs[used] = carry % _LIMB_BASE
        carry //= _LIMB_BASE
        used += 1
    return used
