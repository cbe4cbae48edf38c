"""The little of CPython's C API that programs reach for."""

from ._calls import _invoke_or_stop
from ._host import PyObjectPtr, _helper, _release, _retain
from .object import PythonObject


@value
@register_passable("trivial")
struct CPython:
    """The interpreter."""

    fn cpython(self) -> Self:
        """Returns the interpreter itself."""
        return self

    fn Py_IncRef(self, object: PyObjectPtr):
        """Adds a reference."""
        _retain(object)

    fn Py_DecRef(self, object: PyObjectPtr):
        """Gives up a reference."""
        _release(object)

    fn PyDict_Check(self, object: PyObjectPtr) -> Bool:
        """Whether the object is a `dict`."""
        return _invoke_or_stop("isinstance", _borrowed(object), _helper("dict")).__bool__()

    fn PyFloat_AsDouble(self, object: PyObjectPtr) -> Float64:
        """Returns the object as a float."""
        return _borrowed(object).to_float64()

    fn PyLong_AsLong(self, object: PyObjectPtr) -> Int:
        """Returns the object as an integer."""
        return _borrowed(object).__index__()


fn _borrowed(object: PyObjectPtr) -> PythonObject:
    _retain(object)
    return object
