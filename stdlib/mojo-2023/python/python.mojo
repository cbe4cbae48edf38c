"""The way into Python."""

from ._calls import _invoke, _invoke_or_stop, _print_traceback
from ._cpython import CPython
from .object import PythonObject

alias Dictionary = PythonObject
"""What `Python.dict` returns."""


@value
struct Python:
    """The interpreter. Its functions may be called on the type or on a value."""

    var impl: CPython
    """The interpreter's C API."""

    fn __init__(inout self):
        """Refers to the program's one interpreter."""
        self.impl = CPython()

    @staticmethod
    fn import_module(module: String) raises -> PythonObject:
        """Imports a module such as `"os.path"`. A package of the Pyodide distribution is downloaded if need be."""
        return _invoke("import_module", module)

    @staticmethod
    fn evaluate(source: String) raises -> PythonObject:
        """Returns the value of an expression. Statements are run too, and give `None`."""
        return _invoke("evaluate", source)

    @staticmethod
    fn eval(source: String) -> Bool:
        """Runs statements and returns whether they succeeded. If not, it prints the traceback."""
        try:
            _ = Python.evaluate(source)
            return True
        except error:
            _print_traceback(error.value)
            _ = error
            return False

    @staticmethod
    fn add_to_path(folder: String):
        """Lets `import_module` find the modules in a folder."""
        _ = _invoke_or_stop("add_to_path", folder)

    @staticmethod
    fn dict() -> PythonObject:
        """Returns an empty `dict`."""
        return _invoke_or_stop("dict")

    @staticmethod
    fn list() -> PythonObject:
        """Returns an empty `list`."""
        return _invoke_or_stop("list_of")

    @staticmethod
    fn none() -> PythonObject:
        """Returns `None`."""
        return PythonObject()

    @staticmethod
    fn type(object: PythonObject) -> PythonObject:
        """Returns the object's type."""
        return _invoke_or_stop("type", object)

    @staticmethod
    fn is_type(x: PythonObject, y: PythonObject) -> Bool:
        """Whether the two are the same object, as Python's `is` tells."""
        return x is y

    fn __str__(self, object: PythonObject) -> String:
        """Returns the object as text."""
        return object.__str__()


fn _get_global_python_itf() -> CPython:
    return CPython()
