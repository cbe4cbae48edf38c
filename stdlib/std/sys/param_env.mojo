"""The earlier names of what `std.sys.defines` holds."""

from .defines import get_defined_bool, get_defined_int, get_defined_string, is_defined


@deprecated(use=get_defined_bool)
def env_get_bool[name: StaticString]() -> Bool:
    """The earlier name of `get_defined_bool`."""
    return get_defined_bool[name]()


@deprecated(use=get_defined_bool)
def env_get_bool[name: StaticString, default: Bool]() -> Bool:
    """The earlier name of `get_defined_bool`."""
    return get_defined_bool[name, default]()


@deprecated(use=get_defined_int)
def env_get_int[name: StaticString]() -> Int:
    """The earlier name of `get_defined_int`."""
    return get_defined_int[name]()


@deprecated(use=get_defined_int)
def env_get_int[name: StaticString, default: Int]() -> Int:
    """The earlier name of `get_defined_int`."""
    return get_defined_int[name, default]()


@deprecated(use=get_defined_string)
def env_get_string[name: StaticString]() -> StaticString:
    """The earlier name of `get_defined_string`."""
    return get_defined_string[name]()


@deprecated(use=get_defined_string)
def env_get_string[name: StaticString, default: StaticString]() -> StaticString:
    """The earlier name of `get_defined_string`."""
    return get_defined_string[name, default]()
