"""Environment variables. A program in the playground starts with none."""

from runtime._files import _Bytes, _receive_text


fn getenv(name: String, default: String = "") -> String:
    """Gives the value of an environment variable, or `default` if it is not set."""
    var value = String()
    if _lookup(name, value):
        return value^
    return default


fn setenv(name: String, value: String, overwrite: Bool = True) -> Bool:
    """Sets an environment variable, unless it is set and `overwrite` is false. Gives False for an invalid name."""
    if not _is_valid_name(name):
        return False
    var old = String()
    if overwrite or not _lookup(name, old):
        __mlir_op.`kindling.host`[name="set_variable"](name._strref_dangerous(), value._strref_dangerous())
    return True


fn unsetenv(name: String) -> Bool:
    """Removes an environment variable. Gives False for an invalid name."""
    __mlir_op.`kindling.host`[name="unset_variable"](name._strref_dangerous())
    return _is_valid_name(name)


fn _is_valid_name(name: String) -> Bool:
    return len(name) > 0 and name.find("=") < 0


fn _lookup(name: String, inout value: String) -> Bool:
    @parameter
    fn ask(into: _Bytes, capacity: Int) -> Int:
        return __mlir_op.`kindling.host`[name="get_variable", _type=Int](name._strref_dangerous(), into, capacity)

    return _receive_text[ask](value) >= 0
