"""The earlier name of `string_span`."""

from .string_span import StaticString, StringSlice, _joined, _to_string_list, get_static_string


@always_inline
def _get_kgen_string[string: String, *extra: String]() -> StringLiteral:
    return comptime (StringLiteral._keep(_joined(string, extra)))
