"""Decodes UTF-16 and lists of code points."""

from ._utf8 import REPLACEMENT, is_scalar_value


def decode_units[dtype: DType, //, *, pairs: Bool](units: Span[Scalar[dtype], _], errors: StringSpan) raises -> String:
    """With `pairs`, the units have 16 bits, and two surrogates make one code point."""
    if errors != "strict" and errors != "replace":
        raise Error("'errors' must be 'strict' or 'replace', not '", errors, "'")
    var result = String(capacity_bytes=len(units))
    var at = 0
    while at < len(units):
        var code = Int(units[at])
        var next = Int(units[at + 1]) if at + 1 < len(units) else 0
        if pairs and code >> 10 == 0xD800 >> 10 and next >> 10 == 0xDC00 >> 10:
            code = 0x10000 + ((code & 0x3FF) << 10) + (next & 0x3FF)
            at += 1
        elif not is_scalar_value(code) or (pairs and code > 0xFFFF):
            if errors == "strict":
                raise Error("the value ", units[at], " at index ", at, " does not stand for a code point")
            code = REPLACEMENT
        result._append_code(code)
        at += 1
    return result^
