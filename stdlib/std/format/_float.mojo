"""Writes a float with the fewest digits that read back as the same value, by Giulietti's Schubfach method."""

from std.collections.string._text import MutBytes, Text

from ._powers import Wide, binary_exponent, power_of_ten

comptime _LONGEST = 32
comptime _ZERO = 48


def write_float[dtype: DType](mut writer: Some[Writer], value: Scalar[dtype]):
    """Types narrower than `Float32` show the digits of the equal `Float32`."""
    var buffer = Array[Byte, _LONGEST](fill=_ZERO)
    var target = buffer.unsafe_ptr().unsafe_origin_cast[MutUntrackedOrigin]()
    var length: Int
    comptime if dtype == DType.float64:
        length = _put_float(target, UInt64(value.to_bits()), 52, 11)
    else:
        length = _put_float(target, UInt64(value.cast[DType.float32]().to_bits()), 23, 8)
    writer.write_string(Text(target, length).view[origin_of(buffer)]())


@no_inline
def _put_float(target: MutBytes, bits: UInt64, fraction_bits: Int, exponent_bits: Int) -> Int:
    """The target starts full of zero digits. Like the functions below, this returns how many bytes it wrote."""
    var fraction = Int(bits) & ((1 << fraction_bits) - 1)
    var top_exponent = (1 << exponent_bits) - 1
    var exponent = (Int(bits) >> fraction_bits) & top_exponent
    if exponent == top_exponent and fraction != 0:
        return Text("nan").copy_to(target)
    var sign = Text("-").copy_to(target) if (bits >> UInt64(fraction_bits + exponent_bits)) != 0 else 0
    var rest = target.unsafe_offset(sign)
    if exponent == top_exponent:
        return sign + Text("inf").copy_to(rest)
    if exponent == 0 and fraction == 0:
        return sign + Text("0.0").copy_to(rest)

    var least_twos = 1 - (top_exponent >> 1) - fraction_bits
    if exponent == 0:
        return sign + shortest(fraction, least_twos, False).put(rest)
    var is_binade_start = fraction == 0 and exponent > 1
    return sign + shortest(fraction | (1 << fraction_bits), least_twos + exponent - 1, is_binade_start).put(rest)


def shortest(significand: Int, twos: Int, is_binade_start: Bool) -> Decimal:
    """The shortest decimal that rounds to `significand * 2 ** twos`, and of those the nearest."""
    # The whole part of the logarithm of the rounding interval's width, which is 3/4 as wide at the start of a binade.
    var tens = (twos * 1262611 - (524031 if is_binade_start else 0)) >> 22
    var scale = power_of_ten(-tens)
    var shift = twos + binary_exponent(-tens) + 1

    # These three count quarters of `10 ** tens`. An odd significand does not own the ends of its interval.
    var value = _rounded_to_odd(scale, (4 * significand) << shift)
    var lower = _rounded_to_odd(scale, (4 * significand - (1 if is_binade_start else 2)) << shift) + (significand & 1)
    var upper = _rounded_to_odd(scale, (4 * significand + 2) << shift) - (significand & 1)

    var below = value >> 2
    var coarse = below // 10
    if coarse > 0 and (lower <= 40 * coarse) != (40 * coarse + 40 <= upper):
        return Decimal(coarse if lower <= 40 * coarse else coarse + 1, tens + 1)
    if (lower <= 4 * below) != (4 * below + 4 <= upper):
        return Decimal(below if lower <= 4 * below else below + 1, tens)
    return Decimal((value + 1 + (below & 1)) >> 2, tens)


@always_inline
def _rounded_to_odd(scale: Wide, factor: Int) -> Int:
    var product = scale.times(UInt64(factor))
    return Int(product.high) | (1 if product.low != 0 else 0)


struct Decimal(TrivialRegisterPassable):
    """`digits * 10 ** tens`, where the digits do not end in zero."""

    var digits: Int
    var tens: Int

    def __init__(out self, var digits: Int, var tens: Int):
        while digits % 10000 == 0:
            digits //= 10000
            tens += 4
        while digits % 10 == 0:
            digits //= 10
            tens += 1
        self.digits = digits
        self.tens = tens

    def put(self, target: MutBytes) -> Int:
        var count = _count_digits(self.digits)
        var whole_count = count + self.tens
        if whole_count < -3 or whole_count > 16:
            var length = _put_digits(target, self.digits, count, 1)
            length += Text("e-" if whole_count <= 0 else "e+").copy_to(target.unsafe_offset(length))
            var exponent = abs(whole_count - 1)
            return length + _put_digits(target.unsafe_offset(length), exponent, 2 if exponent < 100 else 3, 3)
        if whole_count <= 0:
            return _put_digits(target, self.digits, 1 - self.tens, 1)
        var length = _put_digits(target, self.digits, count, whole_count)
        if self.tens < 0:
            return length
        return whole_count + Text(".0").copy_to(target.unsafe_offset(whole_count))


def _count_digits(value: Int) -> Int:
    var count = 1
    var power = 10
    while power <= value:
        power *= 10
        count += 1
    return count


def _put_digits(target: MutBytes, value: Int, count: Int, point: Int) -> Int:
    """Writes `count` digits, with a point after the first `point` of them unless that is all."""
    var length = count + 1 if point < count else count
    var rest = UInt64(value)
    var at = length
    while at > 0:
        at -= 1
        if at == point:
            target[unsafe_offset=at] = 46
        else:
            target[unsafe_offset=at] = Byte(rest % 10 + _ZERO)
            rest //= 10
    return length
