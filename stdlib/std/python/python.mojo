"""The way into Python."""

from ._calls import _helper, _invoke, _invoke_or_stop
from .conversions import ConvertibleToPython
from .python_object import PythonObject


struct Python(Defaultable, ImplicitlyCopyable):
    """The interpreter. Its functions may be called on the type or on a value.

    ```mojo
    from std.python import Python

    var fractions = Python.import_module("fractions")
    print(fractions.Fraction(1, 3) + fractions.Fraction(numerator=1, denominator=6))
    ```

    ```output
    1/2
    ```
    """

    def __init__(out self):
        """Refers to the program's one interpreter."""
        pass

    @staticmethod
    def import_module(module: String) raises -> PythonObject:
        """Imports a module such as `"os.path"`. A package of the Pyodide distribution is downloaded if need be."""
        return _invoke("import_module", module)

    @staticmethod
    def evaluate(source: String, file: Bool = False, name: String = "__main__") raises -> PythonObject:
        """Returns the value of an expression. With `file`, it runs the source as the module `name`, and returns that."""
        return _invoke("run_module", source, name) if file else _invoke("evaluate", source)

    @staticmethod
    def eval(source: String) -> Bool:
        """Runs statements and returns whether they succeeded. If not, it prints the traceback."""
        try:
            _ = Python.evaluate(source)
            return True
        except error:
            _ = _invoke_or_stop("print_traceback", String(error))
            return False

    @staticmethod
    def create_module(name: String) raises -> PythonObject:
        """Returns a new, empty module."""
        return Python.import_module("types").ModuleType(name)

    @staticmethod
    def add_to_path(folder: String) raises:
        """Lets `import_module` find the modules in a folder."""
        _ = _invoke("add_to_path", folder)

    @staticmethod
    def none() -> PythonObject:
        """Returns `None`."""
        return PythonObject()

    @staticmethod
    def list(*items: PythonObject) raises -> PythonObject:
        """Returns a `list` of the items."""
        return _invoke("list_of", *items)

    @staticmethod
    def list[T: ConvertibleToPython & Copyable, //](items: Span[T, _]) raises -> PythonObject:
        """Returns a `list` of copies of the elements."""
        return PythonObject(items)

    @staticmethod
    def list[T: ConvertibleToPython & Copyable, //](items: List[T]) raises -> PythonObject:
        """Returns a `list` of copies of the elements."""
        return PythonObject(Span(items))

    @staticmethod
    def tuple(*items: PythonObject) raises -> PythonObject:
        """Returns a `tuple` of the items."""
        return _invoke("tuple_of", *items)

    @staticmethod
    def tuple[T: ConvertibleToPython & Copyable, //](items: Span[T, _]) raises -> PythonObject:
        """Returns a `tuple` of copies of the elements."""
        return _invoke("tuple", items)

    @staticmethod
    def dict(var **entries: PythonObject) raises -> PythonObject:
        """Returns a `dict` of the keyword arguments."""
        return _helper("dict")(**entries^)

    @staticmethod
    def dict[
        K: ConvertibleToPython & Copyable, V: ConvertibleToPython & Copyable, //
    ](pairs: Span[Tuple[K, V], _]) raises -> PythonObject:
        """Returns a `dict` of the keys and values."""
        var result = _invoke("dict")
        for pair in pairs:
            result[pair[0].copy().to_python_object()] = pair[1].copy().to_python_object()
        return result

    @staticmethod
    def type(object: PythonObject) -> PythonObject:
        """Returns the object's type."""
        return _invoke_or_stop("type", object)

    @staticmethod
    def str(object: PythonObject) raises -> PythonObject:
        """Returns Python's `str` of the object."""
        return object.__str__()

    @staticmethod
    def int(object: PythonObject) raises -> PythonObject:
        """Returns Python's `int` of the object."""
        return object.__int__()

    @staticmethod
    def float(object: PythonObject) raises -> PythonObject:
        """Returns Python's `float` of the object."""
        return object.__float__()

    @staticmethod
    def is_true(object: PythonObject) raises -> Bool:
        """Returns the object's truth."""
        return Bool(py=object)

    @staticmethod
    def as_string_slice(object: PythonObject) -> String:
        """Returns the text of a `str`. It is a copy, as the two languages have separate memories."""
        return String(object)
