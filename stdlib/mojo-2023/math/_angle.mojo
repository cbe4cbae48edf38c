"""Reduces an angle to quarter turns and a small rest, where polynomials give its sine and cosine."""

from ._coefficients import PI_0, QUARTER_TURN_0, QUARTER_TURN_1, QUARTER_TURN_2, QUARTER_TURN_3
from ._coefficients import TWO_OVER_PI_DIGITS, cos_tail, sin_tail
from ._ieee import decompose
from ._wide import Wide
from .arithmetic import abs
from .limit import isfinite
from .rounding import floor, roundeven


@value
@register_passable("trivial")
struct ReducedAngle[type: DType, size: Int]:
    """The angle `quarter_turns * pi/2 + rest`, where `rest` is at most about pi/4 either way."""

    var quarter_turns: SIMD[DType.float64, size]
    var rest: Wide[type, size]

    @always_inline
    fn sin(self) -> Wide[type, size]:
        let turns = self.quarter_turns * 0.25
        let half_turns = self.quarter_turns * 0.5
        let value = Wide[type, size].choose(floor(half_turns) == half_turns, self._sin_of_rest(), self._cos_of_rest())
        return Wide[type, size].choose(turns - floor(turns) < 0.5, value, -value)

    @always_inline
    fn cos(self) -> Wide[type, size]:
        return Self(self.quarter_turns + 1, self.rest).sin()

    @always_inline
    fn _sin_of_rest(self) -> Wide[type, size]:
        let r = self.rest.high
        let z = r * r
        return Wide[type, size].ordered_sum(r, r * z * sin_tail[type](z) + self.rest.low * (1 - z * 0.5))

    @always_inline
    fn _cos_of_rest(self) -> Wide[type, size]:
        let r = self.rest.high
        let z = r * r
        let leading = Wide[type, size].ordered_sum(1.0, z * -0.5)
        return Wide[type, size].ordered_sum(leading.high, leading.low + (z * z * cos_tail[type](z) - r * self.rest.low))


@always_inline
fn reduce_angle[type: DType, size: Int](x: SIMD[DType.float64, size]) -> ReducedAngle[type, size]:
    # Below 2^20 quarter turns, the products with the first three pieces of pi/2 are exact (Cody and Waite).
    let n = roundeven(x * (2.0 / PI_0))
    let leading = Wide[type, size].sum(x - n * QUARTER_TURN_0, n * -QUARTER_TURN_1)
    let trailing = Wide[type, size].ordered_sum(n * QUARTER_TURN_2, n * QUARTER_TURN_3)
    var angle = ReducedAngle[type, size](n, leading - trailing)
    let huge = abs(x) > 1.0e6
    if huge.reduce_or():
        for lane in range(size):
            if huge[lane] and isfinite(x[lane]):
                let exact = _reduce_huge_angle(x[lane])
                angle.quarter_turns[lane] = exact.quarter_turns
                angle.rest.high[lane] = exact.rest.high
                angle.rest.low[lane] = exact.rest.low
    return angle


@no_inline
fn _reduce_huge_angle(x: Float64) -> ReducedAngle[DType.float64, 1]:
    """Multiplies by 2/pi in fixed point, skipping the digits that give only whole turns (Payne and Hanek)."""
    alias Pair = Wide[DType.float64, 1]
    let parts = decompose(abs(x), Float64(1))
    let mantissa = (parts.mantissa * (1 << 52)).cast[DType.uint64]()
    # The window of digits that puts the product's point two bits below the top of `high`.
    let first_bit = parts.exponent.to_int() + 10
    let second = _two_over_pi_word(first_bit + 64)
    let carried = _multiply_high(mantissa, _two_over_pi_word(first_bit + 128))
    let low = mantissa * second + carried
    let carry = (low < carried).cast[DType.uint64]()
    let high = mantissa * _two_over_pi_word(first_bit) + _multiply_high(mantissa, second) + carry

    let quarter_turns = ((high + (1 << 61)) >> 62).cast[DType.float64]()
    let fraction = (high << 2).cast[DType.int64]() >> 2
    # Pieces of 32 bits convert exactly.
    alias piece = 4294967296.0
    alias mask = 0xFFFFFFFF
    let upper = Pair.sum((fraction >> 32).cast[DType.float64]() * piece, (fraction & mask).cast[DType.float64]())
    let lower = Pair.sum((low >> 32).cast[DType.float64]() * piece, (low & mask).cast[DType.float64]())
    let rest = (upper + lower.scaled(1.0 / (piece * piece))) * Pair.pi().scaled(2.0 / (piece * piece))
    if x < 0:
        return ReducedAngle[DType.float64, 1](-quarter_turns, -rest)
    return ReducedAngle[DType.float64, 1](quarter_turns, rest)


fn _two_over_pi_word(first_bit: Int) -> UInt64:
    let first_digit = first_bit >> 2
    let skipped = first_bit & 3
    var word = UInt64(0)
    for i in range(16):
        word = (word << 4) | _two_over_pi_digit(first_digit + i)
    return (word << skipped) | (_two_over_pi_digit(first_digit + 16) >> (4 - skipped))


fn _two_over_pi_digit(index: Int) -> UInt64:
    let code = TWO_OVER_PI_DIGITS.data().load(index).to_int()
    # Bit 6 marks the letters, whose low bits count from 1.
    return (code & 15) + 9 * (code >> 6)


fn _multiply_high(a: UInt64, b: UInt64) -> UInt64:
    """Returns the upper half of the 128-bit product."""
    alias mask = 0xFFFFFFFF
    let first = (a >> 32) * (b & mask) + (((a & mask) * (b & mask)) >> 32)
    let second = (a & mask) * (b >> 32) + (first & mask)
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32)
