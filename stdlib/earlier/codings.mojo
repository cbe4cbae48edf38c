"""Decoding gave text."""

from std.base64 import base64
from std.os import abort


@__where_caught
def b64decode[*, validate: Bool = False](str: StringSpan) raises -> String:
    """Returns the text that base 64 stands for."""
    comptime if validate:
        if str.byte_length() % 4 != 0:
            raise Error("ValueError: Input length ", str.byte_length(), " must be divisible by 4")
        for character in str.codepoint_slices():
            if character.is_ascii_whitespace():
                raise Error('ValueError: Unexpected character "', character, '" encountered')
    return String(unsafe_from_utf8=base64.b64decode(str))


def b64decode(str: StringSpan) -> String:
    """Where nothing can catch an error, what is not base 64 stops the program."""
    try:
        return String(unsafe_from_utf8=base64.b64decode(str))
    except error:
        return abort(error)


def b16decode(str: StringSpan) -> String:
    """Returns the text that pairs of hexadecimal digits stand for, or stops the program."""
    try:
        return String(unsafe_from_utf8=base64.b16decode(str))
    except error:
        return abort(error)
