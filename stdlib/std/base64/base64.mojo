"""The standard alphabets of RFC 4648, with padding."""

from std.collections.string._text import Text
from std.collections.string._utf8 import codepoint_end

comptime _BASE_64: StaticString = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
comptime _BASE_16: StaticString = "0123456789ABCDEF"
comptime _PADDING = 61


def b64encode(input_bytes: Span[Byte, _], mut result: String):
    """Replaces `result` with the bytes in base 64."""
    var bytes = Text(bytes=input_bytes)
    result.resize(0)
    result.reserve_bytes((bytes.length + 2) // 3 * 4)
    for start in range(0, bytes.length, 3):
        var count = min(bytes.length - start, 3)
        var group = 0
        for i in range(count):
            group |= bytes[start + i] << (16 - 8 * i)
        for i in range(4):
            result._append_code(Text(_BASE_64)[(group >> (18 - 6 * i)) & 63] if i <= count else _PADDING)


def b64encode(input_bytes: Span[Byte, _]) -> String:
    """Returns the bytes in base 64."""
    var result = String()
    b64encode(input_bytes, result)
    return result^


def b64encode(input_string: StringSpan[_]) -> String:
    """Returns the bytes of a string in base 64.

    ```mojo
    from std.base64 import b64decode, b64encode

    print(b64encode("fire"))
    print(String(from_utf8=b64decode("ZmlyZQ==")))
    ```
    """
    return b64encode(input_string.as_bytes())


def b64decode[*, validate: Bool = True](str: StringSpan[_]) raises -> List[Byte]:
    """Returns the bytes that padded base 64 stands for. It passes over white space, and always validates."""
    var text = Text(str)
    var significant = 0
    for i in range(text.length):
        if not _is_space(text[i]):
            significant += 1
    if significant % 4 != 0:
        raise Error("ValueError: Input length '", significant, "' (ignoring whitespace) must be divisible by 4")

    var bytes = List[Byte](capacity=significant // 4 * 3)
    var pending = 0
    var pending_bits = 0
    var is_padded = False
    for i in range(text.length):
        if _is_space(text[i]):
            continue
        significant -= 1
        if text[i] == _PADDING and significant < 2:
            is_padded = True
            continue
        var digit = _base_64_digit(text[i])
        if digit < 0 or is_padded:
            raise _unexpected(text, i)
        pending = (pending << 6) | digit
        pending_bits += 6
        if pending_bits >= 8:
            pending_bits -= 8
            bytes.append(Byte(pending >> pending_bits))
    return bytes^


def b16encode(input_bytes: Span[Byte, _]) -> String:
    """Returns two upper-case hexadecimal digits for each byte."""
    var result = String(capacity_bytes=2 * len(input_bytes))
    for byte in input_bytes:
        result._append_code(Text(_BASE_16)[Int(byte) >> 4])
        result._append_code(Text(_BASE_16)[Int(byte) & 15])
    return result^


def b16encode(str: StringSpan[_]) -> String:
    """Returns two upper-case hexadecimal digits for each byte of a string."""
    return b16encode(str.as_bytes())


def b16decode(str: StringSpan[_]) raises -> List[Byte]:
    """Returns the bytes that pairs of upper-case hexadecimal digits stand for."""
    var text = Text(str)
    if text.length % 2 != 0:
        raise Error("ValueError: Input length '", text.length, "' must be divisible by 2")
    var bytes = List[Byte](capacity=text.length // 2)
    for i in range(0, text.length, 2):
        bytes.append(Byte((_base_16_digit(text, i) << 4) | _base_16_digit(text, i + 1)))
    return bytes^


@always_inline
def _is_space(byte: Int) -> Bool:
    return byte == 32 or 9 <= byte <= 13


def _base_64_digit(byte: Int) -> Int:
    if 65 <= byte <= 90:
        return byte - 65
    if 97 <= byte <= 122:
        return byte - 97 + 26
    if 48 <= byte <= 57:
        return byte - 48 + 52
    return 62 if byte == 43 else 63 if byte == 47 else -1


def _base_16_digit(text: Text, at: Int) raises -> Int:
    if 48 <= text[at] <= 57:
        return text[at] - 48
    if 65 <= text[at] <= 70:
        return text[at] - 65 + 10
    raise _unexpected(text, at)


def _unexpected(text: Text, at: Int) -> Error:
    var character = text.part(at, codepoint_end(text, at)).view[ImmUntrackedOrigin]()
    return Error("ValueError: Unexpected character '", character, "' encountered")
