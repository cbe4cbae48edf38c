"""Powers of ten to 128 bits, which both printing and parsing floats multiply by."""

from std.bit import count_leading_zeros
from std.builtin.globals import global_constant

from ._power_tables import FIVES, LEAST_EXPONENT, STRIDE, TENS


@fieldwise_init
struct Wide(TrivialRegisterPassable):
    var high: UInt64
    var low: UInt64

    @always_inline
    def times(self, factor: UInt64) -> Self:
        """The product without its lowest word."""
        var upper = _product(self.high, factor)
        var low = upper.low + _product(self.low, factor).high
        return Self(upper.high + 1 if low < upper.low else upper.high, low)


@always_inline
def binary_exponent(tens: Int) -> Int:
    """The whole part of `log2(10 ** tens)`."""
    return (tens * 1741647) >> 19


def power_of_ten(tens: Int) -> Wide:
    """The leading bits of `10 ** tens`, too large by less than three in the last place."""
    var row = (tens - LEAST_EXPONENT) // STRIDE
    ref bases = global_constant[TENS]()
    var base = Wide(bases[2 * row], bases[2 * row + 1])
    var five = global_constant[FIVES]()[tens - LEAST_EXPONENT - row * STRIDE]
    five <<= count_leading_zeros(five)
    var bits = base.times(five)
    if (bits.high >> 63) == 0:
        bits = Wide((bits.high << 1) | (bits.low >> 63), (bits.low << 1) | ((base.low * five) >> 63))
    return Wide(bits.high + 1 if bits.low == UInt64.MAX else bits.high, bits.low + 1)


@always_inline
def _product(a: UInt64, b: UInt64) -> Wide:
    comptime half = UInt64(0xFFFF_FFFF)
    var lowest = (a & half) * (b & half)
    var cross = (a >> 32) * (b & half) + (lowest >> 32)
    var other_cross = (a & half) * (b >> 32) + (cross & half)
    return Wide((a >> 32) * (b >> 32) + (cross >> 32) + (other_cross >> 32), a * b)
