"""The dimensions of a tensor."""

from builtin.debug_assert import _check_index
from runtime._host import _fail
from utils.index import StaticIntTuple
from utils.list import _MAX_RANK


struct TensorShape(Stringable, CollectionElement):
    """The sizes of up to eight dimensions, outermost first."""

    var _sizes: StaticIntTuple[_MAX_RANK]
    var _rank: Int

    fn __init__(inout self):
        """Makes a shape with no dimensions."""
        self._sizes = StaticIntTuple[_MAX_RANK]()
        self._rank = 0

    fn __init__(inout self, *sizes: Int):
        """Lists the sizes."""
        self = Self(sizes)

    fn __init__(inout self, sizes: VariadicList[Int]):
        """Takes the sizes from a variadic argument."""
        self = Self()
        for i in range(len(sizes)):
            self._append(sizes[i])

    fn __init__(inout self, sizes: DynamicVector[Int]):
        """Takes the sizes from a vector."""
        self = Self()
        for i in range(len(sizes)):
            self._append(sizes[i])

    fn __init__[count: Int](inout self, sizes: StaticIntTuple[count]):
        """Takes the sizes from a tuple."""
        self = Self()
        for i in range(count):
            self._append(sizes[i])

    fn __copyinit__(inout self, existing: Self):
        """Copies a shape."""
        self._sizes = existing._sizes
        self._rank = existing._rank

    fn __moveinit__(inout self, owned existing: Self):
        """Moves a shape."""
        self._sizes = existing._sizes
        self._rank = existing._rank

    @always_inline
    fn rank(self) -> Int:
        """Returns the number of dimensions."""
        return self._rank

    @always_inline
    fn __getitem__(self, axis: Int) -> Int:
        """Returns the size of a dimension. Negative axes count from the last."""
        let position = axis + self._rank if axis < 0 else axis
        _check_index(position, self._rank)
        return self._sizes[position]

    fn num_elements(self) -> Int:
        """Returns the product of the sizes, or 0 if there are no dimensions."""
        var count = min(self._rank, 1)
        for axis in range(self._rank):
            count *= self._sizes[axis]
        return count

    fn __eq__(self, other: Self) -> Bool:
        """Tells whether the shapes have the same dimensions."""
        return self._rank == other._rank and self._sizes == other._sizes

    fn __ne__(self, other: Self) -> Bool:
        """Tells whether the shapes differ."""
        return not self == other

    fn __str__(self) -> String:
        """Formats the sizes as `2x3`."""
        var text = String()
        for axis in range(self._rank):
            if axis > 0:
                text += "x"
            text._append(self._sizes[axis])
        return text

    fn __repr__(self) -> String:
        """Formats the sizes as `2x3`."""
        return self.__str__()

    fn _can_append(self, size: Int) -> Bool:
        let count = Float64(max(self.num_elements(), 1)) * size
        return self._rank < _MAX_RANK and size >= 0 and count.to_int() < Int.MAX

    fn _append(inout self, size: Int):
        if not self._can_append(size):
            _fail("a tensor's shape must have at most 8 dimensions, none negative, and fit in memory")
        self._sizes[self._rank] = size
        self._rank += 1

    @always_inline
    fn _position[count: Int](self, index: StaticIntTuple[count]) -> Int:
        """Returns the row-major position of an element."""
        debug_assert(count == self._rank, "a tensor needs one index for each of its dimensions")
        var position = 0

        @unroll
        for axis in range(count):
            _check_index(index[axis], self._sizes[axis])
            position = position * self._sizes[axis] + index[axis]
        return position

    fn _position(self, indices: VariadicList[Int]) -> Int:
        debug_assert(len(indices) == self._rank, "a tensor needs one index for each of its dimensions")
        var position = 0
        for axis in range(len(indices)):
            _check_index(indices[axis], self._sizes[axis])
            position = position * self._sizes[axis] + indices[axis]
        return position
