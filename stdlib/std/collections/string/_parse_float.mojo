"""Reads a decimal number as the nearest `Float64`."""

from _core.builtin._parse_float import _nearest_float
from std._bridge import core_int, core_string, from_core
from std.bit import count_leading_zeros
from std.format._powers import binary_exponent, power_of_ten, small_power_of_ten
from std.memory import bitcast

from ._algorithms import strip_end, strip_start
from ._text import Text

comptime _MOST_DIGITS = 19
"""As many as always fit in 64 bits."""
comptime _LARGEST_EXACT = 1 << 53
comptime _MINUS = 45
comptime _POINT = 46
comptime _UNSURE = UInt64.MAX


@always_inline
def parse_float(text: Text) raises -> Float64:
    var number = _parse_plain(text)
    return number if number == number else _parse_any(text)


@no_inline
def _parse_plain(text: Text) -> Float64:
    """Reads a short `-12.345` in one pass. Anything else, and a number that is hard to round, gives NaN."""
    var start = Int(text.length > 0 and text[0] == _MINUS)
    var digits = UInt64(0)
    var point = -1
    for i in range(start, text.length):
        var digit = UInt64(text[i] - 48)
        if digit < 10:
            digits = digits * 10 + digit
        elif text[i] == _POINT and point < 0:
            point = i
        else:
            return FloatLiteral.nan
    var count = text.length - start - Int(point >= 0)
    if count == 0 or count > _MOST_DIGITS:
        return FloatLiteral.nan
    var decimals = text.length - 1 - point if point >= 0 else 0
    var magnitude: Float64
    if digits <= _LARGEST_EXACT:
        # Both are exact as floats, so the division rounds the true quotient.
        magnitude = Float64(Int(digits)) / small_power_of_ten(decimals)
    else:
        # The bits of `_UNSURE` are those of a NaN.
        magnitude = bitcast[DType.float64](_estimate(digits, -decimals))
    return -magnitude if start == 1 else magnitude


@no_inline
def _parse_any(text: Text) raises -> Float64:
    var number = strip_end(strip_start(text))
    var is_negative = number.starts_with(Text("-"))
    if is_negative or number.starts_with(Text("+")):
        number = number.after(1)
    var magnitude = _magnitude(text, number)
    return -magnitude if is_negative else magnitude


def _magnitude(text: Text, var number: Text) raises -> Float64:
    if number.length == 0:
        raise Error(_refusal(text))
    if not _is_digit_or_point(number[0]):
        if _is_word(number, Text("nan")):
            return FloatLiteral.nan
        if _is_word(number, Text("inf")) or _is_word(number, Text("infinity")):
            return FloatLiteral.infinity
        raise Error(_refusal(text), _wrong_end("first", number))
    if (number[number.length - 1] | 32) == ord("f"):
        number = number.part(0, number.length - 1)
    if not _is_digit_or_point(number[number.length - 1]):
        raise Error(_refusal(text), _wrong_end("last", number))

    var point = _digits_end(number, 0)
    var has_point = point < number.length and number[point] == _POINT
    var end = _digits_end(number, point + 1) if has_point else point
    var exponent = _exponent(number.after(end))
    if not exponent or (has_point and end == 1):
        var shown = number.view[ImmUntrackedOrigin]()
        raise Error(_refusal(text), ". Invalid character(s) in the number: '", shown, "'")
    return _nearest(number.part(0, end), exponent.value() - (end - point - 1 if has_point else 0))


def _exponent(text: Text) -> Optional[Int]:
    if text.length == 0:
        return 0
    var is_negative = text.after(1).starts_with(Text("-"))
    var start = 2 if is_negative or text.after(1).starts_with(Text("+")) else 1
    if (text[0] | 32) != ord("e") or start == text.length or _digits_end(text, start) < text.length:
        return None
    var exponent = 0
    for i in range(start, text.length):
        exponent = min(exponent * 10 + text[i] - 48, 1 << 40)
    return -exponent if is_negative else exponent


def _nearest(digits: Text, tens: Int) -> Float64:
    """The float nearest to `digits * 10 ** tens`. A point among the digits means nothing."""
    var leading = UInt64(0)
    var count = 0
    for i in range(digits.length):
        if digits[i] != _POINT and (count > 0 or digits[i] != 48):
            count += 1
            if count <= _MOST_DIGITS:
                leading = leading * 10 + UInt64(digits[i] - 48)
    if count == 0:
        return 0
    var dropped = max(count - _MOST_DIGITS, 0)
    var bits = _estimate(leading, tens + dropped)
    if bits != _UNSURE and (dropped == 0 or bits == _estimate(leading + 1, tens + dropped)):
        return bitcast[DType.float64](bits)
    return _exact(digits, tens)


def _estimate(digits: UInt64, tens: Int) -> UInt64:
    """The bits of the nearest float, if 128 bits of the power of ten settle them and the float is normal."""
    if tens < -330 or tens > 308:
        return _UNSURE
    var zeros = count_leading_zeros(digits)
    var product = power_of_ten(tens).times(digits << zeros)
    var dropped = 10 + (product.high >> 63)
    var half = UInt64(1) << (dropped - 1)
    var rest = product.high & (2 * half - 1)
    var exponent = binary_exponent(tens) - Int(zeros) + Int(dropped) + 1075
    var may_tie = (rest == half and product.low <= 4) or (rest == half - 1 and product.low == UInt64.MAX)
    if may_tie or exponent < 0 or exponent > 2045:
        return _UNSURE
    # The significand's leading bit, and a carry from rounding, add themselves to the exponent.
    return (UInt64(exponent) << 52) + (product.high >> dropped) + UInt64(1 if rest >= half else 0)


@no_inline
def _exact(digits: Text, tens: Int) -> Float64:
    var significant = digits.view[ImmUntrackedOrigin]().replace(".", "")
    return from_core[DType.float64, 1](_nearest_float(core_string(significant.lstrip("0")), core_int(tens)))


@always_inline
def _is_digit_or_point(byte: Int) -> Bool:
    return 48 <= byte <= 57 or byte == _POINT


def _digits_end(text: Text, start: Int) -> Int:
    var end = start
    while end < text.length and 48 <= text[end] <= 57:
        end += 1
    return end


def _is_word(text: Text, lower_case: Text) -> Bool:
    for i in range(min(text.length, lower_case.length)):
        if (text[i] | 32) != lower_case[i]:
            return False
    return text.length == lower_case.length


def _refusal(text: Text) -> String:
    return String("String is not convertible to float: '", text.view[ImmUntrackedOrigin](), "'")


def _wrong_end(which: StaticString, number: Text) -> String:
    var shown = number.view[ImmUntrackedOrigin]()
    return String(". The ", which, " character of '", shown, "' should be a digit or dot to convert it to a float.")
