"""Settings given at compile time, as in `kindling run -D name=value`."""

from std._bridge import fail


@always_inline
def is_defined[name: StaticString]() -> Bool:
    """Tells whether the setting is given."""
    return Bool(__mlir_op.`kindling.is_defined`[name=name]())


@always_inline
def get_defined_string[name: StaticString]() -> StaticString:
    """Returns a setting's text. It is a compile error if the setting is not given."""
    comptime assert is_defined[name](), String(
        "the setting '", name, "' is not defined: give it with -D ", name, "=..."
    )
    return __mlir_op.`kindling.defined_value`[name=name]()


@always_inline
def get_defined_string[name: StaticString, default: StaticString]() -> StaticString:
    """Returns a setting's text, or `default` if it is not given."""
    comptime if is_defined[name]():
        return get_defined_string[name]()
    else:
        return default


@always_inline
def get_defined_int[name: StaticString]() -> Int:
    """Returns a setting's integer. It is a compile error if the setting is not given, or is not one."""
    return comptime (_parse_int(name, get_defined_string[name]()))


@always_inline
def get_defined_int[name: StaticString, default: Int]() -> Int:
    """Returns a setting's integer, or `default` if it is not given."""
    comptime if is_defined[name]():
        return get_defined_int[name]()
    else:
        return default


@always_inline
def get_defined_bool[name: StaticString]() -> Bool:
    """Returns a setting's truth value. It is a compile error if the setting is not given, or is not one."""
    return comptime (_parse_bool(name, get_defined_string[name]()))


@always_inline
def get_defined_bool[name: StaticString, default: Bool]() -> Bool:
    """Returns a setting's truth value, or `default` if it is not given."""
    comptime if is_defined[name]():
        return get_defined_bool[name]()
    else:
        return default


@always_inline
def get_defined_dtype[name: StaticString]() -> DType:
    """Returns a setting's `DType`. It is a compile error if the setting is not given, or is not one."""
    return comptime (_parse_dtype(name, get_defined_string[name]()))


@always_inline
def get_defined_dtype[name: StaticString, default: DType]() -> DType:
    """Returns a setting's `DType`, or `default` if it is not given."""
    comptime if is_defined[name]():
        return get_defined_dtype[name]()
    else:
        return default


def _refuse(name: StaticString, text: StaticString, wanted: StaticString) -> Never:
    fail(String("the setting '", name, "' must be ", wanted, ", not '", text, "'"))


def _parse_int(name: StaticString, text: StaticString) -> Int:
    try:
        return Int(text)
    except:
        _refuse(name, text, "an integer")


def _parse_bool(name: StaticString, text: StaticString) -> Bool:
    var word = text.lower()
    if word == "true" or word == "1" or word == "on" or word == "":
        return True
    if word == "false" or word == "0" or word == "off":
        return False
    _refuse(name, text, "true or false")


def _parse_dtype(name: StaticString, text: StaticString) -> DType:
    var dtype = DType._from_str(text)
    if not dtype:
        _refuse(name, text, "the name of a DType")
    return dtype.value()
