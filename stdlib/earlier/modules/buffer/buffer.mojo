"""A view of numbers in several dimensions."""

from std.memory import stack_allocation
from std.pathlib import Path
from std.sys.info import size_of
from std.sys.intrinsics import PrefetchOptions
from std.utils.index import IndexList

from .dimlist import Dim, DimList


struct _Sizes[rank: Int](TrivialRegisterPassable):
    """A shape or its strides, however they are written."""

    var values: IndexList[Self.rank]

    @implicit
    def __init__(out self, values: IndexList[Self.rank, element_type=_], /):
        self.values = values.canonicalize()

    @implicit
    def __init__(out self, values: DimList, /):
        self.values = values.into_index_list[Self.rank]()

    @implicit
    def __init__(out self, length: Int, /) where Self.rank == 1:
        self.values = {fill = length}

    def row_major_strides(self, out strides: IndexList[Self.rank]):
        strides = {fill = 1}
        for axis in reversed(range(Self.rank - 1)):
            strides[axis] = strides[axis + 1] * self.values[axis + 1]


@__parameter_alias("dtype", "type")
struct NDBuffer[
    mut: Bool,
    //,
    type: DType,
    rank: Int,
    origin: Origin[mut=mut],
    shape: DimList = DimList.create_unknown[rank](),
    strides: DimList = DimList.create_unknown[rank](),
    *,
    alignment: Int = 1,
    exclusive: Bool = True,
](Sized, TrivialRegisterPassable, Writable):
    """Refers to numbers that something else owns."""

    comptime dtype = Self.type
    comptime _Index = IndexList[Self.rank]

    var data: Pointer[Scalar[Self.type], Self.origin]
    var dynamic_shape: Self._Index
    var dynamic_stride: Self._Index

    @always_inline
    def __init__(out self):
        self = Self(Pointer[Scalar[Self.type], Self.origin](unsafe_from_address=0), Self._Index())

    @always_inline
    def __init__(out self, ptr: Pointer[Scalar[Self.type], Self.origin]):
        comptime assert Self.shape.all_known[Self.rank](), "the buffer's shape must be given"
        self = Self(ptr, Self.shape)

    @always_inline
    def __init__(out self, ptr: Pointer[Scalar[Self.type], Self.origin], dynamic_shape: _Sizes[Self.rank]):
        self = Self(ptr, dynamic_shape, dynamic_shape.row_major_strides())

    @always_inline
    def __init__(
        out self,
        ptr: Pointer[Scalar[Self.type], Self.origin],
        dynamic_shape: _Sizes[Self.rank],
        dynamic_stride: _Sizes[Self.rank],
    ):
        self.data = ptr
        self.dynamic_shape = dynamic_shape.values
        self.dynamic_stride = dynamic_stride.values

    @always_inline
    def __init__(out self, span: Span[Scalar[Self.type], Self.origin]):
        self = Self(span.unsafe_ptr())

    @always_inline
    def __init__(out self, span: Span[Scalar[Self.type], Self.origin], dynamic_shape: _Sizes[Self.rank]):
        self = Self(span.unsafe_ptr(), dynamic_shape)

    @always_inline
    def __init__(
        out self,
        span: Span[Scalar[Self.type], Self.origin],
        dynamic_shape: _Sizes[Self.rank],
        dynamic_stride: _Sizes[Self.rank],
    ):
        self = Self(span.unsafe_ptr(), dynamic_shape, dynamic_stride)

    @implicit
    @always_inline
    def __init__(out self: NDBuffer[Self.type, 1, MutUnsafeAnyOrigin], buffer: Buffer[Self.type, _]):
        self = {buffer.data, buffer.dynamic_size}

    @staticmethod
    @always_inline
    def stack_allocation[*, alignment: Int = 1]() -> Self:
        var room = stack_allocation[Self.shape.product().get(), Self.type, alignment]()
        return Self(room.unsafe_origin_cast[Self.origin]())

    def get_rank(self) -> Int:
        return Self.rank

    def get_shape(self) -> Self._Index:
        return self.dynamic_shape

    def get_strides(self) -> Self._Index:
        return self.dynamic_stride

    def get_nd_index(self, idx: Int) -> Self._Index:
        return self.dynamic_shape._point_at(idx)

    @always_inline
    def dim[index: Int](self) -> Int:
        return (comptime (Self.shape.at[index]())).or_else(self.dynamic_shape[index])

    @always_inline
    def dim(self, index: Int) -> Int:
        return self.dynamic_shape[index]

    @always_inline
    def stride[index: Int](self) -> Int:
        return self.dynamic_stride[index]

    @always_inline
    def stride(self, index: Int) -> Int:
        return self.dynamic_stride[index]

    def is_contiguous(self) -> Bool:
        """Whether the numbers of a row are adjacent."""
        return self.stride(Self.rank - 1) == 1

    @always_inline
    def num_elements(self) -> Int:
        return self.dynamic_shape.flattened_length()

    @always_inline
    def size(self) -> Int:
        return self.num_elements()

    @always_inline
    def __len__(self) -> Int:
        return self.num_elements()

    def bytecount(self) -> Int:
        return len(self) * size_of[Self.type]()

    @always_inline
    def __getitem__(self, idx: Self._Index) -> ref[Self.origin] Scalar[Self.type]:
        return self._offset(idx)[]

    @always_inline
    def __getitem__(self, *idx: Int) -> ref[Self.origin] Scalar[Self.type]:
        return self._offset(Self._Index(*idx))[]

    @always_inline
    def load[width: Int = 1, *, alignment: Int = 1](self, idx: Self._Index) -> SIMD[Self.type, width]:
        return self._offset(idx).unsafe_load[width]()

    @always_inline
    def load[width: Int = 1, *, alignment: Int = 1](self, *idx: Int) -> SIMD[Self.type, width]:
        return self.load[width](Self._Index(*idx))

    @always_inline
    def store[width: Int = 1, *, alignment: Int = 1](self, idx: _Sizes[Self.rank], val: SIMD[Self.type, width]):
        self._offset(idx.values)._untracked().unsafe_store(val)

    def prefetch[params: PrefetchOptions](self, *idx: Int):
        pass

    def fill(self, val: Scalar[Self.type]):
        for position in range(len(self)):
            self.store(self.get_nd_index(position), val)

    def zero(self):
        self.fill({})

    def flatten(self) -> NDBuffer[Self.type, 1, Self.origin, DimList(Self.shape.product())]:
        return {self.data, len(self)}

    def make_dims_unknown(self) -> NDBuffer[Self.type, Self.rank, Self.origin]:
        return {self.data, self.dynamic_shape, self.dynamic_stride}

    def tile[*tile_sizes: Int](self, tile_coords: Self._Index) -> NDBuffer[Self.type, Self.rank, Self.origin]:
        """Views the block with these coordinates, among blocks of equal sizes."""
        var sizes = Self._Index()
        comptime for axis in range(Self.rank):
            sizes[axis] = tile_sizes[axis]
        return {self._offset(tile_coords * sizes), sizes, self.dynamic_stride}

    def tofile(self, path: Path) raises:
        with open(path, "w") as file:
            file.write_bytes(Span(unsafe_ptr=self.data.unsafe_bitcast[Byte](), length=self.bytecount()))

    def write_to(self, mut writer: Some[Writer]):
        writer.write("NDBuffer(")
        self._write_from(0, {}, writer)
        writer.write(", dtype=", Self.type, ", shape=", "x".join([self.dim(axis) for axis in range(Self.rank)]), ")")

    def _write_from(self, axis: Int, var index: Self._Index, mut writer: Some[Writer]):
        if axis == Self.rank:
            return writer.write(self[index])
        writer.write("[")
        for i in range(self.dim(axis)):
            index[axis] = i
            writer.write("" if i == 0 else ", " if axis == Self.rank - 1 else ",\n")
            self._write_from(axis + 1, index, writer)
        writer.write("]")

    @always_inline
    def _offset(self, idx: Self._Index) -> Pointer[Scalar[Self.type], Self.origin]:
        return self.data + _compute_ndbuffer_offset(self, idx)

    @always_inline
    def _span(self) -> Span[Scalar[Self.type], Self.origin]:
        debug_assert["safe"](self.is_contiguous(), "the buffer's numbers must be adjacent")
        return {unsafe_ptr = self.data, length = len(self)}


@always_inline
def _compute_ndbuffer_offset(buf: NDBuffer, idx: IndexList[buf.rank], out offset: Int):
    offset = 0
    comptime for axis in range(buf.rank):
        offset += idx[axis] * buf.dynamic_stride[axis]


def partial_simd_load[
    type: DType, //, width: Int
](storage: Pointer[Scalar[type], _], lbound: Int, rbound: Int, pad_value: Scalar[type], out lanes: SIMD[type, width]):
    """Reads the lanes from `lbound` up to `rbound`, and pads the others."""
    lanes = SIMD[type, width](pad_value)
    for i in range(max(lbound, 0), min(rbound, width)):
        lanes[i] = storage[unsafe_offset=i]


def partial_simd_store[
    type: DType, //, width: Int
](storage: Pointer[mut=True, Scalar[type], _], lbound: Int, rbound: Int, data: SIMD[type, width]):
    """Writes the lanes from `lbound` up to `rbound`."""
    for i in range(max(lbound, 0), min(rbound, width)):
        storage[unsafe_offset=i] = data[i]


struct Buffer[type: DType, size: Dim = Dim()](Sized, TrivialRegisterPassable):
    """A view of scalars in a row, which later releases replaced with an `NDBuffer` of rank 1."""

    var data: Pointer[Scalar[Self.type], MutUnsafeAnyOrigin]
    """The first element."""
    var dynamic_size: Int
    """The number of elements."""

    @always_inline
    def __init__(out self):
        """Makes an empty view."""
        self = Self(Pointer[Scalar[Self.type], MutUnsafeAnyOrigin](unsafe_from_address=0), 0)

    @always_inline
    def __init__(out self, ptr: Pointer[Scalar[Self.type], _]):
        """Views as many elements as its type says."""
        comptime assert Self.size.has_value(), "the buffer's size must be given"
        self = Self(ptr, Self.size.get())

    @always_inline
    def __init__(out self, ptr: Pointer[Scalar[Self.type], _], in_size: Int):
        """Views so many elements."""
        self.data = ptr.unsafe_origin_cast[MutUnsafeAnyOrigin]()
        self.dynamic_size = in_size

    @staticmethod
    @always_inline
    def stack_allocation[*, alignment: Int = 1]() -> Self:
        """Views room in the calling function's frame."""
        return Self(stack_allocation[Self.size.get(), Self.type, alignment]())

    @always_inline
    def __len__(self) -> Int:
        return Self.size.or_else(self.dynamic_size)

    @always_inline
    def __getitem__(self, idx: Int) -> ref[MutUnsafeAnyOrigin] Scalar[Self.type]:
        return self.data[unsafe_offset=idx]

    @always_inline
    def load[width: Int = 1, *, alignment: Int = 1](self, idx: Int) -> SIMD[Self.type, width]:
        """Reads adjacent elements."""
        return self.data.unsafe_load[width=width](idx)

    @always_inline
    def store[width: Int = 1, *, alignment: Int = 1](self, idx: Int, val: SIMD[Self.type, width]):
        """Writes adjacent elements."""
        self.data.unsafe_store(idx, val)

    def bytecount(self) -> Int:
        """Returns the size of the elements in bytes."""
        return len(self) * size_of[Self.type]()

    def fill(self, val: Scalar[Self.type]):
        """Sets every element."""
        for i in range(len(self)):
            self[i] = val

    def zero(self):
        """Sets every element to zero."""
        self.fill(0)
