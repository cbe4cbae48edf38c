"""A multi-dimensional array that owns its elements."""

from builtin.debug_assert import _ASSERTIONS_STOP
from math import add, div, mul, sub
from memory.buffer import Buffer, NDBuffer, _check_span
from pathlib import Path
from runtime._host import _fail
from utils.index import Index, StaticIntTuple
from utils.list import Dim, DimList

from ._elementwise import combine, combine_with_scalar, generate, positions_of_best
from ._files import header_of, read_bare, read_with_header, write_elements
from ._text import describe_array
from .tensor_shape import TensorShape
from .tensor_spec import TensorSpec


struct Tensor[dtype: DType](Stringable, CollectionElement):
    """Numbers in row-major order, with a shape. A copy has its own elements.

    One index is a position among all the elements; several are one for each dimension.
    Arithmetic works element by element, with a number or with a tensor of the same shape, and raises for any other.
    """

    var _shape: TensorShape
    var _ptr: DTypePointer[dtype]

    fn __init__(inout self):
        """Makes a tensor with no dimensions and no elements."""
        self = Self(DTypePointer[dtype](), TensorShape())

    @explicit
    fn __init__(inout self, *dims: Int):
        """Makes a tensor of zeros with these dimensions."""
        self = Self(TensorShape(dims))

    fn __init__(inout self, shape: TensorShape):
        """Makes a tensor of zeros with this shape."""
        self = Self(DTypePointer[dtype].alloc(shape.num_elements()), shape)
        memset_zero(self._ptr, shape.num_elements())

    fn __init__(inout self, spec: TensorSpec):
        """Makes a tensor of zeros with the spec's shape."""
        self = Self(spec.shape)

    fn __init__(inout self, shape: TensorShape, *elements: SIMD[dtype, 1]):
        """Makes a tensor from its elements in row-major order, or from one value for them all."""
        self = Self(shape)
        if len(elements) != 1:
            self._require_count(len(elements))
        for i in range(shape.num_elements()):
            self[i] = elements[min(i, len(elements) - 1)]

    fn __init__(inout self, shape: TensorShape, elements: DynamicVector[SIMD[dtype, 1]]):
        """Makes a tensor from a copy of its elements in row-major order."""
        self = Self(shape)
        self._require_count(len(elements))
        memcpy(self._ptr, DTypePointer[dtype](elements.data), len(elements))

    fn __init__(inout self, pointer: DTypePointer[dtype], shape: TensorShape):
        """Takes over allocated memory, which the tensor will free."""
        self._shape = shape
        self._ptr = pointer

    fn __init__(inout self, pointer: DTypePointer[dtype], spec: TensorSpec):
        """Takes over allocated memory, which the tensor will free."""
        self = Self(pointer, spec.shape)

    fn __copyinit__(inout self, existing: Self):
        """Copies the shape and the elements."""
        self._shape = existing._shape
        self._ptr = DTypePointer[dtype].alloc(existing.num_elements())
        memcpy(self._ptr, existing._ptr, existing.num_elements())

    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the elements."""
        self._shape = existing._shape
        self._ptr = existing._ptr

    fn __del__(owned self):
        """Frees the elements."""
        self._ptr.free()

    # Shape

    @always_inline
    fn data(self) -> DTypePointer[dtype]:
        """Returns the address of the elements, which is valid until the tensor's last use."""
        return self._ptr

    @always_inline
    fn type(self) -> DType:
        """Returns the element type."""
        return dtype

    @always_inline
    fn rank(self) -> Int:
        """Returns the number of dimensions."""
        return self._shape.rank()

    @always_inline
    fn dim(self, axis: Int) -> Int:
        """Returns the size of a dimension."""
        return self._shape[axis]

    fn shape(self) -> TensorShape:
        """Returns the dimensions."""
        return self._shape

    fn spec(self) -> TensorSpec:
        """Returns the dimensions with the element type."""
        return TensorSpec(dtype, self._shape)

    fn num_elements(self) -> Int:
        """Returns the number of elements."""
        return self._shape.num_elements()

    fn bytecount(self) -> Int:
        """Returns the size of the elements in bytes."""
        return self.num_elements() * sizeof[dtype]()

    fn ireshape(inout self, new_shape: TensorShape) raises:
        """Changes the shape to one with the same number of elements."""
        if new_shape.num_elements() != self.num_elements():
            raise Error("cannot reshape a tensor from " + self._shape.__str__() + " to " + new_shape.__str__())
        self._shape = new_shape

    fn reshape(self, new_shape: TensorShape) raises -> Self:
        """Returns a copy in another shape with the same number of elements."""
        var copy = self
        copy.ireshape(new_shape)
        return copy^

    # Elements

    @always_inline
    fn __getitem__(self, position: Int) -> SIMD[dtype, 1]:
        """Returns the element at a row-major position."""
        return self.simd_load[1](position)

    @always_inline
    fn __getitem__(self, row: Int, column: Int) -> SIMD[dtype, 1]:
        """Returns an element of a two-dimensional tensor."""
        return self[Index(row, column)]

    @always_inline
    fn __getitem__(self, plane: Int, row: Int, column: Int) -> SIMD[dtype, 1]:
        """Returns an element of a three-dimensional tensor."""
        return self[Index(plane, row, column)]

    @always_inline
    fn __getitem__(self, *indices: Int) -> SIMD[dtype, 1]:
        """Returns an element."""
        return self[indices]

    @always_inline
    fn __getitem__(self, indices: VariadicList[Int]) -> SIMD[dtype, 1]:
        """Returns an element."""
        return self._ptr.load(self._shape._position(indices))

    @always_inline
    fn __getitem__[count: Int](self, index: StaticIntTuple[count]) -> SIMD[dtype, 1]:
        """Returns an element."""
        return self._ptr.load(self._shape._position(index))

    @always_inline
    fn __setitem__(inout self, position: Int, value: SIMD[dtype, 1]):
        """Replaces the element at a row-major position."""
        self.simd_store[1](position, value)

    @always_inline
    fn __setitem__(inout self, row: Int, column: Int, value: SIMD[dtype, 1]):
        """Replaces an element of a two-dimensional tensor."""
        self[Index(row, column)] = value

    @always_inline
    fn __setitem__(inout self, plane: Int, row: Int, column: Int, value: SIMD[dtype, 1]):
        """Replaces an element of a three-dimensional tensor."""
        self[Index(plane, row, column)] = value

    @always_inline
    fn __setitem__(inout self, indices: VariadicList[Int], value: SIMD[dtype, 1]):
        """Replaces an element."""
        self._ptr.store(self._shape._position(indices), value)

    @always_inline
    fn __setitem__[count: Int](inout self, index: StaticIntTuple[count], value: SIMD[dtype, 1]):
        """Replaces an element."""
        self._ptr.store(self._shape._position(index), value)

    @always_inline
    fn simd_load[width: Int](self, position: Int) -> SIMD[dtype, width]:
        """Returns `width` elements, from a row-major position on."""
        self._check[width](position)
        return self._ptr.simd_load[width](position)

    @always_inline
    fn simd_load[width: Int](self, *indices: Int) -> SIMD[dtype, width]:
        """Returns `width` elements, from the given one on."""
        return self.simd_load[width](self._shape._position(indices))

    @always_inline
    fn simd_load[width: Int, count: Int](self, index: StaticIntTuple[count]) -> SIMD[dtype, width]:
        """Returns `width` elements, from the given one on."""
        return self.simd_load[width](self._shape._position(index))

    @always_inline
    fn simd_store[width: Int](inout self, position: Int, value: SIMD[dtype, width]):
        """Replaces `width` elements, from a row-major position on."""
        self._check[width](position)
        self._ptr.simd_store[width](position, value)

    @always_inline
    fn simd_store[width: Int, count: Int](inout self, index: StaticIntTuple[count], value: SIMD[dtype, width]):
        """Replaces `width` elements, from the given one on."""
        self.simd_store[width](self._shape._position(index), value)

    # Arithmetic

    fn __eq__(self, other: Self) -> Bool:
        """Tells whether the shapes and all the elements are equal."""
        if self._shape != other._shape:
            return False
        for i in range(self.num_elements()):
            if self[i] != other[i]:
                return False
        return True

    fn __ne__(self, other: Self) -> Bool:
        """Tells whether the shapes or some elements differ."""
        return not self == other

    fn __neg__(self) -> Self:
        """Negates each element."""
        return self * -1

    fn __add__(self, other: Self) raises -> Self:
        """Adds element by element."""
        return combine[add](self, other)

    fn __add__(self, other: SIMD[dtype, 1]) -> Self:
        """Adds a number to each element."""
        return combine_with_scalar[add, False](self, other)

    fn __radd__(self, other: SIMD[dtype, 1]) -> Self:
        """Adds each element to a number."""
        return combine_with_scalar[add, True](self, other)

    fn __sub__(self, other: Self) raises -> Self:
        """Subtracts element by element."""
        return combine[sub](self, other)

    fn __sub__(self, other: SIMD[dtype, 1]) -> Self:
        """Subtracts a number from each element."""
        return combine_with_scalar[sub, False](self, other)

    fn __rsub__(self, other: SIMD[dtype, 1]) -> Self:
        """Subtracts each element from a number."""
        return combine_with_scalar[sub, True](self, other)

    fn __mul__(self, other: Self) raises -> Self:
        """Multiplies element by element."""
        return combine[mul](self, other)

    fn __mul__(self, other: SIMD[dtype, 1]) -> Self:
        """Multiplies each element by a number."""
        return combine_with_scalar[mul, False](self, other)

    fn __rmul__(self, other: SIMD[dtype, 1]) -> Self:
        """Multiplies a number by each element."""
        return combine_with_scalar[mul, True](self, other)

    fn __truediv__(self, other: Self) raises -> Self:
        """Divides element by element."""
        return combine[div](self, other)

    fn __truediv__(self, other: SIMD[dtype, 1]) -> Self:
        """Divides each element by a number."""
        return combine_with_scalar[div, False](self, other)

    fn __rtruediv__(self, other: SIMD[dtype, 1]) -> Self:
        """Divides a number by each element."""
        return combine_with_scalar[div, True](self, other)

    fn __pow__(self, exponent: Int) -> Self:
        """Raises each element to a whole power."""

        @parameter
        fn lanes_at[width: Int](position: Int) -> SIMD[dtype, width]:
            return self.simd_load[width](position) ** exponent

        return generate[dtype, lanes_at](self._shape)

    fn clip(self, lower_bound: SIMD[dtype, 1], upper_bound: SIMD[dtype, 1]) -> Self:
        """Returns a copy with each element moved between the bounds."""

        @parameter
        fn lanes_at[width: Int](position: Int) -> SIMD[dtype, width]:
            return self.simd_load[width](position).clamp(lower_bound, upper_bound)

        return generate[dtype, lanes_at](self._shape)

    fn astype[new_dtype: DType](self) -> Tensor[new_dtype]:
        """Returns a copy with each element converted, as by `cast`."""

        @parameter
        fn lanes_at[width: Int](position: Int) -> SIMD[new_dtype, width]:
            return self.simd_load[width](position).cast[new_dtype]()

        return generate[new_dtype, lanes_at](self._shape)

    fn argmax(self, axis: Int = -1) raises -> Tensor[DType.index]:
        """Returns the positions of the largest elements along an axis, which has size 1 in the result."""
        return positions_of_best[True](self, axis)

    fn argmin(self, axis: Int = -1) raises -> Tensor[DType.index]:
        """Returns the positions of the smallest elements along an axis, which has size 1 in the result."""
        return positions_of_best[False](self, axis)

    # Text and files

    fn __str__(self) -> String:
        """Formats the elements one row to a line. A dimension longer than six shows three items at each end."""

        @parameter
        fn element(position: Int) -> String:
            return self[position].__str__()

        return describe_array("Tensor", dtype, self._shape, element)

    fn tofile(self, path: Path) raises:
        """Writes the elements' bytes to a file, without the shape or the type."""
        write_elements(path, String(), self._ptr, self.num_elements())

    @staticmethod
    fn fromfile(path: Path) raises -> Self:
        """Reads a file's bytes as a one-dimensional tensor."""
        return read_bare[dtype](path)

    fn save(self, path: Path) raises:
        """Writes the shape, the type and the elements to a file."""
        write_elements(path, header_of(dtype, self._shape), self._ptr, self.num_elements())

    @staticmethod
    fn load(path: Path) raises -> Self:
        """Reads a file that `save` wrote from a tensor of the same element type."""
        return read_with_header[dtype](path)

    fn _to_buffer(self) -> Buffer[Dim(), dtype]:
        return Buffer[Dim(), dtype](self._ptr, self.num_elements())

    fn _to_ndbuffer[count: Int](self) -> NDBuffer[count, DimList.create_unknown[count](), dtype]:
        if count != self.rank():
            _fail("an NDBuffer must have the rank of the tensor that it views")
        var sizes = StaticIntTuple[count]()
        for axis in range(count):
            sizes[axis] = self.dim(axis)
        return NDBuffer[count, DimList.create_unknown[count](), dtype](self._ptr, sizes)

    fn _steal_ptr(inout self) -> DTypePointer[dtype]:
        let pointer = self._ptr
        self._ptr = DTypePointer[dtype]()
        self._shape = TensorShape()
        return pointer

    fn _require_count(self, count: Int):
        if count != self.num_elements():
            _fail("the number of elements does not match the tensor's shape")

    @always_inline
    fn _check[width: Int](self, position: Int):
        @parameter
        if _ASSERTIONS_STOP:
            _check_span[width](position, self.num_elements())
