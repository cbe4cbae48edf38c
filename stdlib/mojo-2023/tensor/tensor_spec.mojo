"""The shape and element type of a tensor."""

from .tensor_shape import TensorShape


struct TensorSpec(Stringable, CollectionElement):
    """A shape with an element type."""

    var shape: TensorShape
    """The dimensions."""
    var _dtype: DType

    fn __init__(inout self):
        """Makes a spec with no dimensions and an invalid type."""
        self = Self(DType.invalid, TensorShape())

    fn __init__(inout self, type: DType, first: Int, *rest: Int):
        """Takes the type and the size of each dimension."""
        self = Self(type, TensorShape(first))
        for i in range(len(rest)):
            self.shape._append(rest[i])

    fn __init__(inout self, type: DType, shape: TensorShape):
        """Takes the type and a shape, or anything that converts to one."""
        self.shape = shape
        self._dtype = type

    fn __copyinit__(inout self, existing: Self):
        """Copies a spec."""
        self.shape = existing.shape
        self._dtype = existing._dtype

    fn __moveinit__(inout self, owned existing: Self):
        """Moves a spec."""
        self.shape = existing.shape
        self._dtype = existing._dtype

    fn dtype(self) -> DType:
        """Returns the element type."""
        return self._dtype

    fn rank(self) -> Int:
        """Returns the number of dimensions."""
        return self.shape.rank()

    fn __getitem__(self, axis: Int) -> Int:
        """Returns the size of a dimension."""
        return self.shape[axis]

    fn num_elements(self) -> Int:
        """Returns the number of elements."""
        return self.shape.num_elements()

    fn bytecount(self) -> Int:
        """Returns the size of the elements in bytes."""
        return self.num_elements() * self._dtype.sizeof()

    fn __eq__(self, other: Self) -> Bool:
        """Tells whether both the type and the shape are equal."""
        return self._dtype == other._dtype and self.shape == other.shape

    fn __ne__(self, other: Self) -> Bool:
        """Tells whether the type or the shape differs."""
        return not self == other

    fn __str__(self) -> String:
        """Formats the spec as `2x3xfloat32`."""
        return self.shape.__str__() + "x" + self._dtype.__str__()

    fn __repr__(self) -> String:
        """Formats the spec as `2x3xfloat32`."""
        return self.__str__()
