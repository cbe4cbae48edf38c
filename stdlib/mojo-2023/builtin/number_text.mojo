"""Reading numbers from text, and writing integers in other bases."""

from ._parse_float import _nearest_float

alias _DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"


fn atol(str: String, base: Int = 10) raises -> Int:
    """Reads an integer, with an optional sign and surrounding whitespace. Raises if the text is anything else."""
    if not str:
        raise Error("Empty String cannot be converted to integer.")
    if not 2 <= base <= len(_DIGITS):
        raise Error("The base must be between 2 and 36.")
    var digits = str._strref_dangerous().strip()
    let is_negative = _take_sign(digits)
    if not digits:
        raise Error("String is not convertible to integer.")

    let limit = UInt64(Int.MAX) + int(is_negative)
    let most_before_digit = limit // base
    var magnitude = UInt64(0)
    for i in range(digits.length):
        let digit = _digit_value(digits.data[i].to_int())
        if digit >= base:
            raise Error("String is not convertible to integer.")
        if magnitude > most_before_digit or magnitude * base + digit > limit:
            raise Error("String expresses an integer too large to store in Int.")
        magnitude = magnitude * base + digit
    return -magnitude.to_int() if is_negative else magnitude.to_int()


fn atof(str: String) raises -> Float64:
    """Reads a decimal number such as `-1.5e3`, `inf` or `nan` as the nearest float. Raises if it is anything else."""
    let lowered = str.tolower()
    var text = lowered._strref_dangerous().strip()
    let is_negative = _take_sign(text)
    let magnitude = _unsigned_float(text)
    lowered._strref_keepalive()
    return -magnitude if is_negative else magnitude


fn hex[T: Intable](value: T) -> String:
    """Returns an integer in base 16, such as `0xff`."""
    return _in_base(value.__int__(), 16, "0x")


fn oct[T: Intable](value: T) -> String:
    """Returns an integer in base 8, such as `0o17`."""
    return _in_base(value.__int__(), 8, "0o")


fn bin[T: Intable](value: T) -> String:
    """Returns an integer in base 2, such as `0b101`."""
    return _in_base(value.__int__(), 2, "0b")


fn _in_base(value: Int, base: Int, prefix: StringLiteral) -> String:
    var backwards = String()
    var rest = UInt64(value.__abs__())
    while rest != 0 or not backwards:
        backwards._append_byte(_DIGITS.data()[rest % base])
        rest //= base
    return String("-" if value < 0 else "") + prefix + backwards[::-1]


fn _take_sign(inout text: StringRef) -> Bool:
    """Drops a leading sign, and returns whether it was a minus."""
    let is_negative = text.startswith("-")
    if is_negative or text.startswith("+"):
        text = text._between(1, text.length)
    return is_negative


fn _digit_value(code: Int) -> Int:
    """Returns `Int.MAX` for what is a digit in no base."""
    if isdigit(code):
        return code - ord("0")
    if islower(code):
        return code - ord("a") + 10
    return code - ord("A") + 10 if isupper(code) else Int.MAX


fn _unsigned_float(text: StringRef) raises -> Float64:
    if text == "nan":
        return Float64(0) / 0
    if text == "inf" or text == "infinity":
        return Float64(1) / 0

    let marker = text.find("e")
    let mantissa = text._between(0, marker if marker >= 0 else text.length)
    let point = mantissa.find(".")
    let digits = String(mantissa).replace(".", "")
    var exponent = text._between(marker + 1, text.length) if marker >= 0 else StringRef("0")
    let is_exponent_negative = _take_sign(exponent)
    if not digits.isdigit() or mantissa.count(".") > 1 or not String(exponent).isdigit():
        raise Error("String is not convertible to float.")

    var power = 0
    for i in range(exponent.length):
        power = min(10 * power + _digit_value(exponent.data[i].to_int()), 1 << 40)
    let decimals = mantissa.length - point - 1 if point >= 0 else 0
    return _nearest_float(digits.lstrip("0"), (-power if is_exponent_negative else power) - decimals)
