"""The earlier name of `string_span`."""

from .string_span import StaticString, StringSlice, _to_string_list, get_static_string
