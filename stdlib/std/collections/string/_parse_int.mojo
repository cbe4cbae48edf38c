"""Reads whole numbers."""

from ._algorithms import strip_end, strip_start
from ._text import Text

comptime _UNDERSCORE = 95


def parse_int(text: Text, base: Int) raises -> Int:
    if base != 0 and not (2 <= base <= 36):
        raise Error("Base must be >= 2 and <= 36, or 0.")
    var digits = strip_end(strip_start(text))
    var is_negative = digits.starts_with(Text("-"))
    if is_negative or digits.starts_with(Text("+")):
        digits = digits.after(1)

    var radix = base if base != 0 else 10
    var named_radix = _radix_of_prefix(digits)
    var has_prefix = named_radix != 0 and (base == 0 or base == named_radix)
    if has_prefix:
        radix = named_radix
        digits = digits.after(2)

    var limit = UInt64(Int.MAX) + UInt64(1 if is_negative else 0)
    var magnitude = UInt64(0)
    var ends_in_digit = False
    for i in range(digits.length):
        if digits[i] == _UNDERSCORE and (ends_in_digit or (has_prefix and i == 0)):
            ends_in_digit = False
            continue
        var digit = digit_value(digits[i])
        if digit >= radix:
            raise Error(_refusal(text, base))
        # No radix can take a small magnitude past the limit, so the division is rare.
        if (magnitude >> 56) != 0 and magnitude > (limit - UInt64(digit)) // UInt64(radix):
            raise Error(_refusal(text, base), " String expresses an integer too large to store in Int.")
        magnitude = magnitude * UInt64(radix) + UInt64(digit)
        ends_in_digit = True
    if not ends_in_digit or (base == 0 and not has_prefix and digits[0] == 48 and magnitude != 0):
        raise Error(_refusal(text, base))
    return -Int(magnitude) if is_negative else Int(magnitude)


@always_inline
def digit_value(byte: Int) -> Int:
    """36 for what is neither a digit nor a letter."""
    if 48 <= byte <= 57:
        return byte - 48
    return (byte | 32) - 87 if 97 <= (byte | 32) <= 122 else 36


def _radix_of_prefix(digits: Text) -> Int:
    if digits.length < 2 or digits[0] != 48:
        return 0
    var letter = digits[1] | 32
    return 2 if letter == ord("b") else 8 if letter == ord("o") else 16 if letter == ord("x") else 0


def _refusal(text: Text, base: Int) -> String:
    return String("String is not convertible to integer with base ", base, ": '", text.view[ImmUntrackedOrigin](), "'")
