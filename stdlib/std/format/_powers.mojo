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
        if self.low == 0:
            return upper
        var low = upper.low + _product(self.low, factor).high
        return Self(upper.high + UInt64(Int(low < upper.low)), low)


@always_inline
def binary_exponent(tens: Int) -> Int:
    """The whole part of `log2(10 ** tens)`."""
    return (tens * 1741647) >> 19


@always_inline
def small_power_of_ten(tens: Int) -> Float64:
    """Exact, up to `10 ** 22`."""
    return Float64(Int(global_constant[FIVES]().unsafe_get(tens))) * Float64(1 << tens)


@always_inline
def power_of_ten(tens: Int) -> Wide:
    """The leading bits of `10 ** tens`, too large by less than three in the last place."""
    return Wide(_power_of_five(tens), 0) if 0 <= tens < STRIDE else _far_power_of_ten(tens)


@always_inline
def _power_of_five(exponent: Int) -> UInt64:
    """Exact, and shifted until its top bit is set."""
    var power = global_constant[FIVES]().unsafe_get(exponent)
    return power << count_leading_zeros(power)


@no_inline
def _far_power_of_ten(tens: Int) -> Wide:
    var row = Int(UInt32(tens - LEAST_EXPONENT) // STRIDE)
    ref bases = global_constant[TENS]()
    var base = Wide(bases.unsafe_get(2 * row), bases.unsafe_get(2 * row + 1))
    var five = _power_of_five(tens - LEAST_EXPONENT - row * STRIDE)
    var bits = base.times(five)
    # The product lacks its top bit or it does not. Shifting by that needs no branch.
    var lack = ~bits.high >> 63
    var low = (bits.low << lack) | (((base.low * five) >> 63) & lack)
    var high = (bits.high << lack) | ((bits.low >> 63) & lack)
    return Wide(high + UInt64(Int(low == UInt64.MAX)), low + 1)


@always_inline
def _product(a: UInt64, b: UInt64) -> Wide:
    comptime half = UInt64(0xFFFF_FFFF)
    var lowest = (a & half) * (b & half)
    var cross = (a >> 32) * (b & half) + (lowest >> 32)
    var other_cross = (a & half) * (b >> 32) + (cross & half)
    return Wide((a >> 32) * (b >> 32) + (cross >> 32) + (other_cross >> 32), a * b)
