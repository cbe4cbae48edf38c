"""Whole arrays to and from NumPy, each in one copy."""

from memory.buffer import Buffer, NDBuffer
from tensor import Tensor, TensorShape
from utils.list import Dim, DimList

from ._calls import _invoke, _invoke_or_stop
from ._convert import _append, _new_list
from ._host import _new_bytearray, _read_bytes
from .object import PythonObject


fn to_numpy[type: DType](data: DTypePointer[type], shape: PythonObject) raises -> PythonObject:
    """Returns an array of the elements at `data`. `shape` is their count, or a tuple of sizes."""
    let count = _invoke("element_count", shape).__index__()
    let bytes = _new_bytearray(data.bitcast[DType.int8](), count * sizeof[SIMD[type, 1]]())
    return _invoke("array_over", bytes, _numpy_name[type](), shape)


fn to_numpy[type: DType](tensor: Tensor[type]) raises -> PythonObject:
    """Returns an array of the tensor's shape and elements."""
    let shape = _new_list()
    for axis in range(tensor.rank()):
        _append(shape, tensor.dim(axis))
    return to_numpy(tensor.data(), shape if tensor.rank() > 0 else PythonObject(0))


fn to_numpy[size: Dim, type: DType](buffer: Buffer[size, type]) raises -> PythonObject:
    """Returns a flat array of the buffer's elements."""
    return to_numpy(buffer.data, len(buffer))


fn to_numpy[rank: Int, shape: DimList, type: DType](buffer: NDBuffer[rank, shape, type]) raises -> PythonObject:
    """Returns an array of the buffer's shape and elements. The buffer must be contiguous."""
    _require_contiguous(buffer)
    return to_numpy(buffer.data, _sizes_of(buffer))


fn from_numpy[type: DType](array: PythonObject) raises -> Tensor[type]:
    """Returns a tensor of the array's shape and elements. Raises rather than turn floats into integers."""
    let source = _invoke("contiguous_array", array, _numpy_name[type]())
    var shape = TensorShape()
    for size in source.shape if source.ndim else PythonObject((1,)):
        shape._append(size.__index__())
    let tensor = Tensor[type](shape)
    copy_from_numpy(tensor.data(), source, tensor.num_elements())
    return tensor^


fn copy_from_numpy[type: DType](data: DTypePointer[type], array: PythonObject, count: Int) raises:
    """Copies the array's elements to `data`, row by row. Raises unless there are `count` of them."""
    let source = _invoke("contiguous_array", array, _numpy_name[type]())
    let actual = source.size.__index__()
    if actual != count:
        raise Error("the array has " + str(actual) + " elements, but the destination has " + str(count))
    _ = _read_bytes(source.py_object, data.bitcast[DType.int8](), count * sizeof[SIMD[type, 1]]())
    _ = source


fn copy_from_numpy[size: Dim, type: DType](buffer: Buffer[size, type], array: PythonObject) raises:
    """Fills a buffer from an array with as many elements."""
    copy_from_numpy(buffer.data, array, len(buffer))


fn copy_from_numpy[rank: Int, shape: DimList, type: DType](buffer: NDBuffer[rank, shape, type], array: PythonObject) raises:
    """Fills a contiguous buffer from an array of the same shape."""
    _require_contiguous(buffer)
    let source = _invoke("contiguous_array", array, _numpy_name[type]())
    let sizes = _sizes_of(buffer)
    if source.shape != sizes:
        raise Error("the array has the shape " + str(source.shape) + ", but the destination has " + str(sizes))
    copy_from_numpy(buffer.data, source, buffer.num_elements())


fn _sizes_of[rank: Int, shape: DimList, type: DType](buffer: NDBuffer[rank, shape, type]) -> PythonObject:
    let sizes = _new_list()
    for axis in range(rank):
        _append(sizes, buffer.dim(axis))
    return _invoke_or_stop("tuple", sizes)


fn _require_contiguous[rank: Int, shape: DimList, type: DType](buffer: NDBuffer[rank, shape, type]) raises:
    if not buffer.is_contiguous:
        raise Error("only a contiguous NDBuffer can be copied to or from NumPy")


fn _numpy_name[type: DType]() -> String:
    @parameter
    if type == DType.index:
        return "int64"
    elif type == DType.address:
        return "uint32"
    else:
        return str(type)
