"""Reflection was a part of this package until 0.26.1."""

from std.reflection import get_function_name, get_linkage_name, get_type_name
