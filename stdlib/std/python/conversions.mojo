"""The traits of what crosses between Mojo and Python."""

from .python_object import PythonObject


trait ConvertibleToPython(Movable):
    """It becomes a `PythonObject` wherever one is needed."""

    def to_python_object(var self) raises -> PythonObject:
        """Returns it as a Python object."""
        ...


trait ConvertibleFromPython(Copyable):
    """It can be made from a Python object, as in `Int(py=object)`."""

    def __init__(out self, *, py: PythonObject) raises:
        """Converts a Python object."""
        ...


trait _PythonValue:
    """Stands for `PythonObject` in the initializers of numbers and text, so that other programs never read its module."""

    def _to_scalar[dtype: DType](self) raises -> Scalar[dtype]:
        ...

    def _to_bool(self) raises -> Bool:
        ...

    def _to_string(self) raises -> String:
        ...
