"""Environment variables. A program in the playground starts with none."""

from _core.builtin.bool import Bool as CoreBool
from _core.os.env import _lookup as _core_lookup
from _core.os.env import setenv as _core_setenv
from _core.os.env import unsetenv as _core_unsetenv
from std._bridge import CoreString, core_string, from_core_string


def getenv(name: String, default: String = "") -> String:
    """Returns the value of an environment variable, or `default` if it is not set."""
    return _lookup(name).or_else(default)


def setenv(name: String, value: String, overwrite: Bool = True) -> Bool:
    """Sets an environment variable, unless it is set and `overwrite` is false. Returns False for an invalid name."""
    return _core_setenv(core_string(name), core_string(value), CoreBool(overwrite._mlir_value)).__mlir_i1__()


def unsetenv(name: String) -> Bool:
    """Removes an environment variable. Returns False for an invalid name."""
    return _core_unsetenv(core_string(name)).__mlir_i1__()


def _lookup(name: String) -> Optional[String]:
    var value = CoreString()
    if Bool(_core_lookup(core_string(name), value).__mlir_i1__()):
        return from_core_string(value)
    return None
