"""Writes a float with the fewest digits that read back as the same value, by Giulietti's Schubfach method."""

from std.bit import count_leading_zeros
from std.collections.string._text import MutBytes, Text
from std.memory.memory import stack_allocation, unsafe_memmove, unsafe_memset

from ._digits import GROUP_BASE, eight_digits, put_group, zeros_before
from ._powers import Wide, binary_exponent, power_of_ten

comptime _DIGITS_END = 24
"""Where three groups of digits end. There are at most 17, which leaves room in front for `-0.000`."""
comptime _ROOM = 72
"""The point is at most 16 places after the last digit, and what follows it is moved as three groups."""


def write_float[dtype: DType](mut writer: Some[Writer], value: Scalar[dtype]):
    """Types narrower than `Float32` show the digits of the equal `Float32`."""
    var buffer = stack_allocation[_ROOM, Byte]()
    var text: Text
    comptime if dtype == DType.float64:
        text = _float_text(buffer, UInt64(value.to_bits()), 52, 11)
    else:
        text = _float_text(buffer, UInt64(value.cast[DType.float32]().to_bits()), 23, 8)
    writer.write_string(text.view[ImmUntrackedOrigin]())


@no_inline
def _float_text(buffer: MutBytes, bits: UInt64, fraction_bits: Int, exponent_bits: Int) -> Text:
    var fraction = Int(bits) & ((1 << fraction_bits) - 1)
    var top_exponent = (1 << exponent_bits) - 1
    var exponent = (Int(bits) >> fraction_bits) & top_exponent
    var sign = Int(bits >> UInt64(fraction_bits + exponent_bits))
    if exponent == top_exponent:
        return Text("nan") if fraction != 0 else Text("-inf").after(1 - sign)
    if exponent == 0 and fraction == 0:
        return Text("-0.0").after(1 - sign)

    var significand = fraction | (Int(exponent > 0) << fraction_bits)
    var twos = max(exponent, 1) - (top_exponent >> 1) - fraction_bits
    return _shortest(significand, twos, fraction == 0 and exponent > 1).text(buffer, sign)


@always_inline
def _shortest(significand: Int, twos: Int, is_binade_start: Bool) -> _Decimal:
    """The shortest decimal that rounds to `significand * 2 ** twos`, and of those the nearest."""
    # The whole part of the logarithm of the rounding interval's width, which is 3/4 as wide at the start of a binade.
    var tens = (twos * 1262611 - (524031 if is_binade_start else 0)) >> 22
    var scale = power_of_ten(-tens)
    var shift = twos + binary_exponent(-tens) + 1

    # These three count quarters of `10 ** tens`. An odd significand does not own the ends of its interval.
    var value = _rounded_to_odd(scale, (4 * significand) << shift)
    var lower = _rounded_to_odd(scale, (4 * significand - (1 if is_binade_start else 2)) << shift) + (significand & 1)
    var upper = _rounded_to_odd(scale, (4 * significand + 2) << shift) - (significand & 1)

    # Which candidate wins cannot be predicted, so all are computed, and choosing needs no branch.
    var below = value >> 2
    var has_below = lower <= 4 * below
    var has_above = 4 * below + 4 <= upper
    var nearest = (value + 1 + (below & 1)) >> 2
    var fine = below + Int(has_above) if has_below != has_above else nearest
    var coarse = Int(UInt64(below) // 10) * 10
    var has_coarse_above = 4 * coarse + 40 <= upper
    var is_coarse = (coarse > 0) & ((lower <= 4 * coarse) != has_coarse_above)
    return _Decimal(coarse + 10 * Int(has_coarse_above) if is_coarse else fine, tens)


@always_inline
def _rounded_to_odd(scale: Wide, factor: Int) -> Int:
    var product = scale.times(UInt64(factor))
    return Int(product.high) | Int(product.low != 0)


@fieldwise_init
struct _Decimal(TrivialRegisterPassable):
    """`digits * 10 ** tens`, which is not zero."""

    var digits: Int
    var tens: Int

    @always_inline
    def text(self, buffer: MutBytes, sign: Int) -> Text:
        """Lays the digits among zeros, makes a gap for the point, and cuts out what is to be shown."""
        var upper = Int(UInt64(self.digits) // GROUP_BASE)
        var leading = Int(UInt64(upper) // GROUP_BASE)
        var high = leading << 56
        var middle = eight_digits(upper - leading * GROUP_BASE)
        var low = eight_digits(self.digits - upper * GROUP_BASE)
        unsafe_memset(buffer, 48, _ROOM)
        put_group(buffer, high)
        put_group(buffer.unsafe_offset(8), middle)
        put_group(buffer.unsafe_offset(16), low)
        var start = _run_of_zeros(zeros_before(high), zeros_before(middle), zeros_before(low))
        var end = _DIGITS_END - _run_of_zeros(_zeros_after(low), _zeros_after(middle), 0)

        var point = _DIGITS_END + self.tens
        var exponent = point - start - 1
        var is_scientific = exponent < -4 or exponent >= 16
        if is_scientific:
            point = start + 1
        else:
            start = min(start, point - 1)
            end = max(end, point + 1)
        unsafe_memmove(dest=buffer.unsafe_offset(point + 1), src=buffer.unsafe_offset(point), count=_DIGITS_END)
        buffer[unsafe_offset=point] = 46
        end += Int(end > point)
        if is_scientific:
            end += _put_exponent(buffer.unsafe_offset(end), exponent)
        buffer[unsafe_offset = start - 1] = 45
        return Text(buffer, end).after(start - sign)


@always_inline
def _zeros_after(digits: Int) -> Int:
    return count_leading_zeros(digits) >> 3


@always_inline
def _run_of_zeros(first: Int, second: Int, third: Int) -> Int:
    """Adds the zeros of three groups, as far as those before are all zeros."""
    return first + (first >> 3) * (second + (second >> 3) * third)


def _put_exponent(target: MutBytes, exponent: Int) -> Int:
    """Returns how many bytes it takes."""
    var count = 2 if abs(exponent) < 100 else 3
    _ = Text("e-" if exponent < 0 else "e+").copy_to(target)
    put_group(target.unsafe_offset(2), eight_digits(abs(exponent)) >> (64 - 8 * count))
    return 2 + count
