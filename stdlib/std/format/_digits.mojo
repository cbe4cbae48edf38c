"""Writes integers in decimal, eight digits at a time."""

from std.collections.string._text import MutBytes, Text
from std.memory.memory import stack_allocation

comptime GROUP_BASE = 100_000_000
comptime EIGHT_ZEROS = 0x3030_3030_3030_3030


@always_inline
def eight_digits(value: Int) -> Int:
    """The digits of a number below 10 ** 8, a byte each with the first lowest. Each step halves all parts at once."""
    var upper = (value * 109_951_163) >> 40
    var fours = upper + ((value - upper * 10_000) << 32)
    var hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F
    var twos = hundreds + ((fours - hundreds * 100) << 16)
    var tens = ((twos * 103) >> 10) & 0xF_000F_000F_000F
    return tens + ((twos - tens * 10) << 8)


@always_inline
def zeros_before(digits: Int) -> Int:
    """How many of eight digits are leading zeros."""
    return __from_fields[Int](__mlir_op.`pop.cttz`(digits._mlir_value)) >> 3


@always_inline
def put_group(target: MutBytes, digits: Int):
    target.unsafe_bitcast[Int]()[] = digits + EIGHT_ZEROS


@always_inline
def _put_short(target: MutBytes, value: Int) -> Int:
    """Stores eight bytes, and returns how many of them are the number's."""
    var digits = eight_digits(value)
    # The last digit stays, even if it is zero.
    var zeros = zeros_before(digits + (1 << 56))
    put_group(target, digits >> (zeros << 3))
    return 8 - zeros


@no_inline
def _put_long(target: MutBytes, value: Scalar[_]) -> Int:
    var upper = value // GROUP_BASE
    var length = _put_short(target, Int(upper)) if upper < GROUP_BASE else _put_long(target, upper)
    put_group(target.unsafe_offset(length), eight_digits(Int(value - upper * GROUP_BASE)))
    return length + 8


@always_inline
def _put_integer(target: MutBytes, magnitude: Scalar[_], is_negative: Bool) -> Int:
    target[] = 45
    var sign = Int(is_negative)
    if magnitude < GROUP_BASE:
        return sign + _put_short(target.unsafe_offset(sign), Int(magnitude))
    return sign + _put_long(target.unsafe_offset(sign), magnitude)


@no_inline
def write_integer[W: Writer](mut writer: W, magnitude: Scalar[_], is_negative: Bool):
    comptime longest = magnitude.dtype._bit_width() // 3
    comptime if Bool(__mlir_op.`kindling.same_type`[a=W, b=String]()):
        ref text = rebind[String](writer)
        if text._has_room(text._length + longest):
            text._length += _put_integer(text._data.unsafe_offset(text._length), magnitude, is_negative)
            return
    var buffer = stack_allocation[longest, Byte]()
    writer.write_string(Text(buffer, _put_integer(buffer, magnitude, is_negative)).view[ImmUntrackedOrigin]())
