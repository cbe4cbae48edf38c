"""A multi-dimensional view of memory."""

from pathlib import Path
from runtime._host import _fail
from sys.intrinsics import PrefetchOptions
from tensor._text import describe_array
from tensor.tensor_shape import TensorShape
from utils.index import StaticIntTuple
from utils.list import Dim, DimList
from utils.loop import unroll

from .buffer import Buffer, _check_span
from .memory import stack_allocation


@register_passable("trivial")
struct NDBuffer[rank: Int, shape: DimList, type: DType](Sized, Stringable, CollectionElement):
    """An array of numbers with a shape and strides. It does not own them: copies share the memory.

    Parameters:
        rank: The number of dimensions.
        shape: The dimensions, with `Dim()` for those known only at run time.
        type: The type of the elements.
    """

    var data: DTypePointer[type]
    """The element whose indices are all zero."""
    var dynamic_shape: StaticIntTuple[rank]
    """The size of each dimension."""
    var dynamic_stride: StaticIntTuple[rank]
    """The distance, in elements, between neighbours on each dimension."""
    var is_contiguous: Bool
    """Whether the elements lie in row-major order with no gaps."""

    alias dynamic_dtype = type
    """The type of the elements."""

    @always_inline
    fn __init__() -> Self:
        """Makes a buffer that points nowhere."""
        return Self(DTypePointer[type](), StaticIntTuple[rank]())

    @always_inline
    fn __init__(pointer: DTypePointer[type]) -> Self:
        """Views row-major memory whose shape is the buffer's parameter."""
        constrained[shape.all_known[rank](), "an NDBuffer of unknown shape needs its shape as a second argument"]()
        var dimensions = StaticIntTuple[rank]()

        @always_inline
        @parameter
        fn copy[axis: Int]():
            alias known = shape[axis].get()
            dimensions[axis] = known

        unroll[rank, copy]()
        return Self(pointer, dimensions)

    @always_inline
    fn __init__(pointer: DTypePointer[type], dynamic_shape: StaticIntTuple[rank]) -> Self:
        """Views row-major memory of the given shape."""
        let strides = dynamic_shape._row_major_strides()
        return Self {data: pointer, dynamic_shape: dynamic_shape, dynamic_stride: strides, is_contiguous: True}

    @always_inline
    fn __init__(
        pointer: DTypePointer[type], dynamic_shape: StaticIntTuple[rank], dynamic_stride: StaticIntTuple[rank]
    ) -> Self:
        """Views memory with the given shape and strides."""
        return Self {
            data: pointer,
            dynamic_shape: dynamic_shape,
            dynamic_stride: dynamic_stride,
            is_contiguous: dynamic_stride == dynamic_shape._row_major_strides(),
        }

    @staticmethod
    @always_inline
    fn stack_allocation() -> Self:
        """Makes an uninitialized buffer that lasts until the calling function returns."""
        return Self.aligned_stack_allocation[1]()

    @staticmethod
    @always_inline
    fn aligned_stack_allocation[alignment: Int]() -> Self:
        """Does what `stack_allocation` does, at a multiple of `alignment` bytes."""
        constrained[shape.all_known[rank](), "an NDBuffer on the stack needs a shape known at compile time"]()
        return Self(stack_allocation[shape.product[rank]().get(), type, alignment]())

    @always_inline
    fn get_rank(self) -> Int:
        """Returns the number of dimensions."""
        return rank

    @always_inline
    fn get_shape(self) -> StaticIntTuple[rank]:
        """Returns the size of each dimension."""
        return self.dynamic_shape

    fn get_nd_index(self, index: Int) -> StaticIntTuple[rank]:
        """Returns the indices of the element that comes at position `index` in row-major order."""
        return self.dynamic_shape._point_at(index)

    @always_inline
    fn dim[axis: Int](self) -> Int:
        """Returns the size of a dimension, as a constant where the shape has it."""

        @parameter
        if shape[axis].has_value():
            alias known = shape[axis].get()
            return known
        else:
            return self.dynamic_shape[axis]

    @always_inline
    fn dim(self, axis: Int) -> Int:
        """Returns the size of a dimension."""
        return self.dynamic_shape[axis]

    @always_inline
    fn stride(self, axis: Int) -> Int:
        """Returns the distance, in elements, between neighbours on a dimension."""
        return self.dynamic_stride[axis]

    @always_inline
    fn num_elements(self) -> Int:
        """Returns the number of elements."""
        return self.dynamic_shape.flattened_length()

    @always_inline
    fn size(self) -> Int:
        """Returns the number of elements."""
        return self.num_elements()

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return self.num_elements()

    @always_inline
    fn bytecount(self) -> Int:
        """Returns the size of the elements in bytes."""
        return self.num_elements() * sizeof[type]()

    @always_inline
    fn __getitem__(self, *indices: Int) -> SIMD[type, 1]:
        """Returns an element, given one index for each dimension."""
        return self.simd_load[1](StaticIntTuple[rank](indices))

    @always_inline
    fn __getitem__(self, index: StaticIntTuple[rank]) -> SIMD[type, 1]:
        """Returns an element."""
        return self.simd_load[1](index)

    @always_inline
    fn __setitem__(self, index: StaticIntTuple[rank], value: SIMD[type, 1]):
        """Replaces an element."""
        self.simd_store[1](index, value)

    @always_inline
    fn __setitem__(self, row: Int, column: Int, value: SIMD[type, 1]):
        """Replaces an element of a two-dimensional buffer."""
        self.simd_store[1](StaticIntTuple[rank](row, column), value)

    @always_inline
    fn __setitem__(self, plane: Int, row: Int, column: Int, value: SIMD[type, 1]):
        """Replaces an element of a three-dimensional buffer."""
        self.simd_store[1](StaticIntTuple[rank](plane, row, column), value)

    @always_inline
    fn simd_load[width: Int](self) -> SIMD[type, width]:
        """Returns the first `width` elements."""
        return self.simd_load[width](StaticIntTuple[rank]())

    @always_inline
    fn simd_load[width: Int](self, *indices: Int) -> SIMD[type, width]:
        """Returns `width` elements that follow each other in memory, given one index for each dimension."""
        return self.simd_load[width](StaticIntTuple[rank](indices))

    @always_inline
    fn simd_load[width: Int](self, index: StaticIntTuple[rank]) -> SIMD[type, width]:
        """Returns `width` elements that follow each other in memory."""
        self._check(index)
        return self._offset(index).simd_load[width]()

    @always_inline
    fn aligned_simd_load[width: Int, alignment: Int](self, *indices: Int) -> SIMD[type, width]:
        """Does what `simd_load` does: WebAssembly gains nothing from the alignment."""
        return self.simd_load[width](StaticIntTuple[rank](indices))

    @always_inline
    fn aligned_simd_load[width: Int, alignment: Int](self, index: StaticIntTuple[rank]) -> SIMD[type, width]:
        """Does what `simd_load` does: WebAssembly gains nothing from the alignment."""
        return self.simd_load[width](index)

    @always_inline
    fn simd_store[width: Int](self, index: StaticIntTuple[rank], value: SIMD[type, width]):
        """Replaces `width` elements that follow each other in memory."""
        self._check(index)
        self._offset(index).simd_store[width](value)

    @always_inline
    fn aligned_simd_store[width: Int, alignment: Int](self, index: StaticIntTuple[rank], value: SIMD[type, width]):
        """Does what `simd_store` does: WebAssembly gains nothing from the alignment."""
        self.simd_store[width](index, value)

    @always_inline
    fn simd_nt_store[width: Int](self, index: StaticIntTuple[rank], value: SIMD[type, width]):
        """Does what `simd_store` does: WebAssembly has no store that bypasses the cache."""
        self.simd_store[width](index, value)

    @always_inline
    fn prefetch[options: PrefetchOptions](self, *indices: Int):
        """Does nothing: WebAssembly has no prefetch."""
        pass

    fn flatten(self) -> Buffer[Dim(), type]:
        """Views the elements as one run. The buffer must be contiguous."""
        if not self.is_contiguous:
            _fail("an NDBuffer that is not contiguous cannot be viewed as one run of elements")
        return Buffer[Dim(), type](self.data, self.num_elements())

    @always_inline
    fn make_dims_unknown(self) -> NDBuffer[rank, DimList.create_unknown[rank](), type]:
        """Returns the same view, with a type that does not hold the shape."""
        return NDBuffer[rank, DimList.create_unknown[rank](), type](self.data, self.dynamic_shape, self.dynamic_stride)

    fn zero(self):
        """Sets every element to zero."""
        self.fill(0)

    fn fill(self, value: SIMD[type, 1]):
        """Sets every element to `value`."""
        self.simd_fill[simdwidthof[type]()](value)

    fn simd_fill[width: Int](self, value: SIMD[type, 1]):
        """Sets every element to `value`, `width` at a time if the buffer is contiguous."""
        if self.is_contiguous:
            return self.flatten().simd_fill[width](value)
        for i in range(self.num_elements()):
            self[self.get_nd_index(i)] = value

    fn tofile(self, path: Path) raises:
        """Writes the elements' bytes to a file. The buffer must be contiguous."""
        self.flatten().tofile(path)

    fn __str__(self) -> String:
        """Formats the elements as `Tensor` does."""

        @parameter
        fn element(position: Int) -> String:
            return self[self.get_nd_index(position)].__str__()

        return describe_array("NDBuffer", type, TensorShape(self.dynamic_shape), element)

    @always_inline
    fn _offset(self, index: StaticIntTuple[rank]) -> DTypePointer[type]:
        return self.data.offset(_compute_ndbuffer_offset[rank, shape, type](self, index))

    @always_inline
    fn _check(self, index: StaticIntTuple[rank]):
        @unroll
        for axis in range(rank):
            _check_span[1](index[axis], self.dynamic_shape[axis])


@always_inline
fn _compute_ndbuffer_offset[
    rank: Int, shape: DimList, type: DType
](buffer: NDBuffer[rank, shape, type], index: StaticIntTuple[rank]) -> Int:
    var offset = 0

    @unroll
    for axis in range(rank):
        offset += index[axis] * buffer.dynamic_stride[axis]
    return offset
