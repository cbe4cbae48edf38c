"""The earlier names of what `std.sys.defines` holds."""

from .defines import get_defined_bool, get_defined_dtype, get_defined_int, get_defined_string, is_defined


@deprecated(use=get_defined_bool)
comptime env_get_bool = get_defined_bool
"""The earlier name of `get_defined_bool`."""


@deprecated(use=get_defined_dtype)
comptime env_get_dtype = get_defined_dtype
"""The earlier name of `get_defined_dtype`."""


@deprecated(use=get_defined_int)
comptime env_get_int = get_defined_int
"""The earlier name of `get_defined_int`."""


@deprecated(use=get_defined_string)
comptime env_get_string = get_defined_string
"""The earlier name of `get_defined_string`."""
