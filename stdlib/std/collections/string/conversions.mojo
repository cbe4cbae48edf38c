"""Converts between text, numbers and code points."""

from std._bridge import fail

from ._algorithms import quote
from ._parse_float import parse_float
from ._parse_int import parse_int
from ._utf8 import is_scalar_value


@always_inline
def ord(s: StringSpan) -> Int:
    """Returns the number of the only code point of a text."""
    return Int(Codepoint.ord(s))


def chr(c: Int) -> String:
    """Returns the code point with this number, as a string."""
    if not is_scalar_value(c):
        fail(String("chr(", c, ") is not a valid Unicode codepoint"))
    var result = String()
    result._append_code(c)
    return result^


def ascii(value: StringSpan) -> String:
    """Returns the text in quotes, with escapes for all but printable ASCII."""
    return quote(value._text(), only_ascii=True)


def atol(str_slice: StringSpan, base: Int = 10) raises -> Int:
    """Reads an integer. With base 0, a prefix such as `0x` gives the base.

    ```mojo
    print(atol(" -1_000 "), atol("ff", 16), atol("0b101", base=0))
    ```
    """
    return parse_int(str_slice._text(), base)


def atof(str_slice: StringSpan) raises -> Float64:
    """Reads a decimal number, `inf` or `nan`, and rounds it to the nearest float."""
    return parse_float(str_slice._text())
