"""Settings given at compile time, as in `kindling run -D name=value`."""

from builtin._reflection import _is_defined
from builtin.debug_assert import _fail_with


@always_inline
fn is_defined[name: StringLiteral]() -> Bool:
    """Tells whether the setting is given."""
    return _is_defined[name]()


@always_inline
fn env_get_string[name: StringLiteral]() -> StringLiteral:
    """Returns a setting's text. It is a compile error if the setting is not given."""
    constrained[is_defined[name](), "the setting '" + name + "' is not defined: give it with -D " + name + "=..."]()
    return __mlir_op.`kindling.defined_value`[name=name]()


@always_inline
fn env_get_string[name: StringLiteral, default: StringLiteral]() -> StringLiteral:
    """Returns a setting's text, or `default` if it is not given."""

    @parameter
    if is_defined[name]():
        return env_get_string[name]()
    else:
        return default


@always_inline
fn env_get_int[name: StringLiteral]() -> Int:
    """Returns a setting's integer. It is a compile error if the setting is not given, or is not an integer."""
    alias value = _parse_setting(name, env_get_string[name]())
    return value


@always_inline
fn env_get_int[name: StringLiteral, default: Int]() -> Int:
    """Returns a setting's integer, or `default` if it is not given."""

    @parameter
    if is_defined[name]():
        return env_get_int[name]()
    else:
        return default


fn _parse_setting(name: String, text: String) -> Int:
    try:
        return atol(text)
    except:
        _fail_with("the setting '" + name + "' must be an integer, not '" + text + "'")
        return 0
