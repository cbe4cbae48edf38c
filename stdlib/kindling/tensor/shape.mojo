"""The sizes of a tensor."""

from std._bridge import fail
from std.utils.index import IndexList


struct TensorShape(Equatable, ImplicitlyCopyable, Writable):
    """The size of each dimension, outermost first."""

    var _sizes: List[Int]

    def __init__(out self, *sizes: Int):
        """Takes the sizes."""
        self = Self([size for size in sizes])

    @implicit
    def __init__(out self, var sizes: List[Int]):
        """Takes the sizes."""
        var count = Float64(1)
        for size in sizes:
            count *= Float64(size)
            if size < 0 or count > 1 << 32:
                fail("a tensor's sizes cannot be negative, or need more memory than there is")
        self._sizes = sizes^

    @implicit
    def __init__(out self, sizes: IndexList):
        """Takes the sizes."""
        self = Self([sizes[axis] for axis in range(len(sizes))])

    def rank(self) -> Int:
        """Returns the number of dimensions."""
        return len(self._sizes)

    def __getitem__(self, axis: Int) -> Int:
        """Returns the size of a dimension. A negative axis counts from the innermost."""
        return self._sizes[axis + self.rank() if axis < 0 else axis]

    def num_elements(self) -> Int:
        """Returns the product of the sizes, or 0 if there are none."""
        var count = Int(self.rank() > 0)
        for size in self._sizes:
            count *= size
        return count

    def write_to(self, mut writer: Some[Writer]):
        """Writes it as `2x3`."""
        writer.write("x".join(self._sizes))

    def _step(self, position: Int, axis: Int, index: Int) -> Int:
        if not (0 <= index < self._sizes[axis]):
            fail(String("the index ", index, " is out of bounds for a dimension of ", self._sizes[axis]))
        return position * self._sizes[axis] + index

    def _position(self, indices: VariadicList[Int]) -> Int:
        self._require_rank(len(indices))
        var position = 0
        for axis in range(len(indices)):
            position = self._step(position, axis, indices[axis])
        return position

    def _position(self, indices: IndexList) -> Int:
        self._require_rank(len(indices))
        var position = 0
        for axis in range(len(indices)):
            position = self._step(position, axis, indices[axis])
        return position

    def _require_rank(self, count: Int):
        if count != self.rank():
            fail("a tensor takes one index for each dimension, or one for all")
