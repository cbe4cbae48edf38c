"""Whole arrays to and from NumPy, each in one copy."""

from _core.python._host import _new_bytearray, _read_bytes
from _core.python.numpy import _numpy_name
from std._bridge import core_bytes, core_dtype, core_int, from_core_string
from std.sys import size_of

from ._calls import _invoke
from .python_object import PythonObject


def to_numpy[dtype: DType, //](values: Span[Scalar[dtype], _], shape: PythonObject = None) raises -> PythonObject:
    """Returns an array of the values. It is flat, unless `shape` is a tuple of sizes."""
    var bytes = _new_bytearray(core_bytes(values.unsafe_ptr()), core_int(len(values) * size_of[Scalar[dtype]]()))
    var sizes = PythonObject(len(values)) if shape is None else shape
    return _invoke("array_over", PythonObject(_from_owned=bytes), _name_of[dtype](), sizes)


def from_numpy[dtype: DType](array: PythonObject) raises -> List[Scalar[dtype]]:
    """Returns the array's elements, row by row. It raises rather than turn floats into integers."""
    var source = _invoke("contiguous_array", array, _name_of[dtype]())
    var values = List[Scalar[dtype]](unsafe_uninit_length=Int(py=source.size))
    copy_from_numpy(values, source)
    return values^


def copy_from_numpy[dtype: DType, //](target: Span[mut=True, Scalar[dtype], _], array: PythonObject) raises:
    """Fills the target with the array's elements, row by row. It raises unless there are as many."""
    var source = _invoke("contiguous_array", array, _name_of[dtype]())
    var count = Int(py=source.size)
    if count != len(target):
        raise Error("the array has ", count, " elements, but the destination has ", len(target))
    _ = _read_bytes(source._address, core_bytes(target.unsafe_ptr()), core_int(count * size_of[Scalar[dtype]]()))


def _name_of[dtype: DType]() -> String:
    return from_core_string(_numpy_name[core_dtype(dtype)]())
