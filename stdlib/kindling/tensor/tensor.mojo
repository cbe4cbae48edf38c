"""A tensor that owns its elements."""

from std._bridge import fail
from std.utils.index import IndexList

from .shape import TensorShape


struct Tensor[dtype: DType](Equatable, ImplicitlyCopyable, Writable):
    """Numbers in row-major order. One index alone counts through all of them."""

    var _shape: TensorShape
    var _elements: List[Scalar[Self.dtype]]

    def __init__(out self, *sizes: Int):
        """Makes zeros."""
        self = Self(TensorShape([size for size in sizes]))

    def __init__(out self, shape: TensorShape):
        """Makes zeros."""
        self = Self(shape, List[Scalar[Self.dtype]](length=shape.num_elements(), fill=0))

    def __init__(out self, shape: TensorShape, first: Scalar[Self.dtype], *rest: Scalar[Self.dtype]):
        """Takes every element, or one for all."""
        var elements = List[Scalar[Self.dtype]](length=1 if len(rest) > 0 else shape.num_elements(), fill=first)
        for element in rest:
            elements.append(element)
        self = Self(shape, elements^)

    def __init__(out self, shape: TensorShape, var elements: List[Scalar[Self.dtype]]):
        """Takes every element."""
        if len(elements) != shape.num_elements():
            fail("the number of elements must be that of the tensor's shape")
        self._shape = shape
        self._elements = elements^

    def shape(self) -> TensorShape:
        """Returns the sizes."""
        return self._shape

    def rank(self) -> Int:
        """Returns the number of dimensions."""
        return self._shape.rank()

    def dim(self, axis: Int) -> Int:
        """Returns the size of a dimension."""
        return self._shape[axis]

    def num_elements(self) -> Int:
        """Returns the number of elements."""
        return len(self._elements)

    def unsafe_ptr(ref self) -> Pointer[Scalar[Self.dtype], origin_of(self)]:
        """Returns the address of the first element."""
        return self._elements.unsafe_ptr().unsafe_origin_cast[origin_of(self)]()

    def reshape(self, shape: TensorShape) raises -> Self:
        """Returns a copy with other sizes, whose product must be the same."""
        if shape.num_elements() != self.num_elements():
            raise Error("a tensor of ", self._shape, " cannot become one of ", shape)
        return Self(shape, self._elements.copy())

    def astype[target: DType](self) -> Tensor[target]:
        """Returns a copy with elements of another type."""
        return Tensor[target](self._shape, [element.cast[target]() for element in self._elements])

    @always_inline
    def __getitem__(ref self, position: Int) -> ref[self] Scalar[Self.dtype]:
        """Refers to an element by its position among all."""
        return self._lanes_at[1](position)[]

    def __getitem__(ref self, *indices: Int) -> ref[self] Scalar[Self.dtype]:
        """Refers to an element."""
        return self[self._shape._position(indices)]

    def __getitem__(ref self, indices: IndexList) -> ref[self] Scalar[Self.dtype]:
        """Refers to an element."""
        return self[self._shape._position(indices)]

    @always_inline
    def load[width: Int = 1](self, position: Int) -> SIMD[Self.dtype, width]:
        """Returns so many elements from a position on."""
        return self._lanes_at[width](position).unsafe_load[width=width]()

    @always_inline
    def store[width: Int = 1](mut self, position: Int, value: SIMD[Self.dtype, width]):
        """Replaces so many elements from a position on."""
        self._lanes_at[width](position).unsafe_store(value)

    @always_inline
    def _lanes_at[width: Int](ref self, position: Int) -> Pointer[Scalar[Self.dtype], origin_of(self)]:
        if not (0 <= position <= self.num_elements() - width):
            fail("the position is out of the tensor's bounds")
        return self.unsafe_ptr().unsafe_offset(position)

    def _require_shape(self, shape: TensorShape) raises:
        if shape != self._shape:
            raise Error("the shapes ", self._shape, " and ", shape, " differ")

    def __add__(self, other: Self) raises -> Self:
        """Adds element by element. The shapes must be equal."""
        self._require_shape(other._shape)
        return Self(self._shape, [self[i] + other[i] for i in range(self.num_elements())])

    def __add__(self, other: Scalar[Self.dtype]) -> Self:
        """Adds with one number for all."""
        return Self(self._shape, [element + other for element in self._elements])

    def __sub__(self, other: Self) raises -> Self:
        """Subtracts element by element. The shapes must be equal."""
        self._require_shape(other._shape)
        return Self(self._shape, [self[i] - other[i] for i in range(self.num_elements())])

    def __sub__(self, other: Scalar[Self.dtype]) -> Self:
        """Subtracts with one number for all."""
        return Self(self._shape, [element - other for element in self._elements])

    def __mul__(self, other: Self) raises -> Self:
        """Multiplies element by element. The shapes must be equal."""
        self._require_shape(other._shape)
        return Self(self._shape, [self[i] * other[i] for i in range(self.num_elements())])

    def __mul__(self, other: Scalar[Self.dtype]) -> Self:
        """Multiplies with one number for all."""
        return Self(self._shape, [element * other for element in self._elements])

    def __truediv__(self, other: Self) raises -> Self:
        """Divides element by element. The shapes must be equal."""
        self._require_shape(other._shape)
        return Self(self._shape, [self[i] / other[i] for i in range(self.num_elements())])

    def __truediv__(self, other: Scalar[Self.dtype]) -> Self:
        """Divides with one number for all."""
        return Self(self._shape, [element / other for element in self._elements])

    def write_to(self, mut writer: Some[Writer]):
        """Writes the elements in order, the type and the shape."""
        writer.write("Tensor(", self._elements, ", dtype=", Self.dtype, ", shape=", self._shape, ")")
