"""Tensors in files: bare elements, or elements after a header.

A header is one line of ASCII, such as `kindling-tensor 1 float32 2 3`: the format's name and version, the element type
and the dimensions. Elements are little-endian, in row-major order.
"""

from pathlib import Path

from .tensor import Tensor
from .tensor_shape import TensorShape

alias _FORMAT = "kindling-tensor"
alias _VERSION = "1"


fn write_elements[type: DType](path: Path, header: String, data: DTypePointer[type], count: Int) raises:
    var contents = header
    contents._append_bytes(StringRef(data.bitcast[DType.int8](), count * sizeof[type]()))
    with open(path, "w") as file:
        file.write(contents)


fn header_of(type: DType, shape: TensorShape) -> String:
    var header = String(" ").join(_FORMAT, _VERSION, type)
    for axis in range(shape.rank()):
        header += " " + String(shape[axis])
    return header + "\n"


fn read_bare[type: DType](path: Path) raises -> Tensor[type]:
    let contents = path.read_text()
    return _from_bytes[type](path, contents, 0, TensorShape(len(contents) // sizeof[type]()))


fn read_with_header[type: DType](path: Path) raises -> Tensor[type]:
    let contents = path.read_text()
    let header_end = contents.find("\n")
    let words = contents[: max(header_end, 0)].split(" ")
    if len(words) < 3 or words[0] != _FORMAT:
        raise _unreadable(path, "it was not written by Tensor.save")
    if words[1] != _VERSION:
        raise _unreadable(path, "its format version is " + words[1] + ", and only version " + _VERSION + " is known")
    if words[2] != type.__str__():
        raise _unreadable(path, "it holds " + words[2] + ", not " + type.__str__())
    var shape = TensorShape()
    for i in range(3, len(words)):
        let size = atol(words[i])
        if not shape._can_append(size):
            raise _unreadable(path, "its shape is impossible")
        shape._append(size)
    return _from_bytes[type](path, contents, header_end + 1, shape)


fn _from_bytes[type: DType](path: Path, contents: String, start: Int, shape: TensorShape) raises -> Tensor[type]:
    let length = len(contents) - start
    if length % sizeof[type]() != 0 or length // sizeof[type]() != shape.num_elements():
        raise _unreadable(path, "its length does not match " + String(shape.num_elements()) + " elements")
    var tensor = Tensor[type](shape)
    memcpy(tensor.data().bitcast[DType.int8](), contents._as_ptr().offset(start), length)
    return tensor^


fn _unreadable(path: Path, reason: String) -> Error:
    return Error("cannot read a tensor from '" + path.__str__() + "': " + reason)
