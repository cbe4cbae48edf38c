"""Decodes UTF-16 and lists of code points."""

from std.bit import byte_swap
from std.sys.info import Endian

from ._utf8 import REPLACEMENT, is_scalar_value

comptime _BYTE_ORDER_MARK = 0xFEFF


def decode_units[
    dtype: DType, //, *, pairs: Bool, detect_bom: Bool
](units: Span[Scalar[dtype], _], var endian: Endian, errors: StringSpan) raises -> String:
    """With `pairs`, the units have 16 bits, and two surrogates make one code point."""
    if errors != "strict" and errors != "replace":
        raise Error("'errors' must be 'strict' or 'replace', not '", errors, "'")
    var result = String(capacity_bytes=len(units))
    var at = 0
    comptime if detect_bom:
        for order in [Endian.little, Endian.big]:
            if _unit_at(units, 0, order) == _BYTE_ORDER_MARK:
                endian = order
                at = 1
    while at < len(units):
        var code = _unit_at(units, at, endian)
        var next = _unit_at(units, at + 1, endian)
        if pairs and code >> 10 == 0xD800 >> 10 and next >> 10 == 0xDC00 >> 10:
            code = 0x10000 + ((code & 0x3FF) << 10) + (next & 0x3FF)
            at += 1
        elif not is_scalar_value(code) or (pairs and code > 0xFFFF):
            if errors == "strict":
                raise Error("the value ", code, " at index ", at, " does not stand for a code point")
            code = REPLACEMENT
        result._append_code(code)
        at += 1
    return result^


def _unit_at[dtype: DType, //](units: Span[Scalar[dtype], _], at: Int, endian: Endian) -> Int:
    if at >= len(units):
        return 0
    return Int(units[at] if endian == Endian.native() else byte_swap(units[at]))
