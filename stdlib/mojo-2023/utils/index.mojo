"""Fixed-size tuples of integers, for the indices and shapes of multi-dimensional data."""

from runtime._host import _fail

from .list import DimList
from .loop import unroll
from .static_tuple import StaticTuple


@register_passable("trivial")
struct StaticIntTuple[size: Int](Sized, Stringable, CollectionElement):
    """A tuple of `size` integers. Arithmetic is element-wise, and an ordering holds if it holds at every position."""

    var data: StaticTuple[size, Int]
    """The elements."""

    @always_inline
    fn __init__() -> Self:
        """Makes a tuple of zeros."""
        return Self {data: StaticTuple[size, Int]()}

    @always_inline
    fn __init__(element: Int) -> Self:
        """Repeats one value."""
        var result = Self()

        @unroll
        for i in range(size):
            result.data[i] = element
        return result

    @always_inline
    fn __init__(x: Int, y: Int) -> Self:
        """Makes a pair."""
        constrained[size == 2, "the number of values must be the size of the StaticIntTuple"]()
        var result = Self()
        result.data[0] = x
        result.data[1] = y
        return result

    @always_inline
    fn __init__(x: Int, y: Int, z: Int) -> Self:
        """Makes a triple."""
        constrained[size == 3, "the number of values must be the size of the StaticIntTuple"]()
        var result = Self()
        result.data[0] = x
        result.data[1] = y
        result.data[2] = z
        return result

    @always_inline
    fn __init__(*elements: Int) -> Self:
        """Takes one value for each position."""
        return Self(elements)

    @always_inline
    fn __init__(elements: VariadicList[Int]) -> Self:
        """Takes one value for each position."""
        if len(elements) != size:
            _fail("the number of values must be the size of the StaticIntTuple")
        var result = Self()

        @unroll
        for i in range(size):
            result.data[i] = elements[i]
        return result

    @always_inline
    fn __init__(data: StaticTuple[size, Int]) -> Self:
        """Wraps a `StaticTuple`."""
        return Self {data: data}

    @always_inline
    fn __init__[*Ts: AnyType](elements: Tuple[Ts]) -> Self:
        """Converts a tuple such as `(1, 2)`."""
        constrained[len(Ts) == size, "the number of values must be the size of the StaticIntTuple"]()
        var result = Self()

        @always_inline
        @parameter
        fn copy[i: Int]():
            result.data[i] = elements.get[i, Int]()

        unroll[size, copy]()
        return result

    fn __init__(dimensions: DimList) -> Self:
        """Converts a list of known dimensions."""
        var result = Self()
        for i in range(size):
            result.data[i] = dimensions[i].get()
        return result

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""
        return size

    @always_inline
    fn __getitem__(self, index: Int) -> Int:
        """Returns an element."""
        return self.data[index]

    @always_inline
    fn __setitem__(inout self, index: Int, value: Int):
        """Replaces an element."""
        self.data[index] = value

    @always_inline
    fn as_tuple(self) -> StaticTuple[size, Int]:
        """Returns the elements as a `StaticTuple`."""
        return self.data

    @always_inline
    fn flattened_length(self) -> Int:
        """Returns the product of the elements: the number of points in this shape."""
        var length = 1

        @unroll
        for i in range(size):
            length *= self[i]
        return length

    fn __add__(self, other: Self) -> Self:
        """Adds element by element."""
        return self._combine[Int.__add__](other)

    fn __sub__(self, other: Self) -> Self:
        """Subtracts element by element."""
        return self._combine[Int.__sub__](other)

    fn __mul__(self, other: Self) -> Self:
        """Multiplies element by element."""
        return self._combine[Int.__mul__](other)

    fn __floordiv__(self, other: Self) -> Self:
        """Divides element by element, rounding down."""
        return self._combine[Int.__floordiv__](other)

    fn __mod__(self, other: Self) -> Self:
        """Takes the remainder element by element."""
        return self._combine[Int.__mod__](other)

    fn remu(self, other: Self) -> Self:
        """Takes the remainder of non-negative elements."""
        return self % other

    fn __eq__(self, other: Self) -> Bool:
        """Tells whether all elements are equal."""
        return self._all[Int.__eq__](other)

    fn __ne__(self, other: Self) -> Bool:
        """Tells whether some element differs."""
        return not self == other

    fn __lt__(self, other: Self) -> Bool:
        """Tells whether every element is less than its counterpart."""
        return self._all[Int.__lt__](other)

    fn __le__(self, other: Self) -> Bool:
        """Tells whether no element is greater than its counterpart."""
        return self._all[Int.__le__](other)

    fn __gt__(self, other: Self) -> Bool:
        """Tells whether every element is greater than its counterpart."""
        return other < self

    fn __ge__(self, other: Self) -> Bool:
        """Tells whether no element is less than its counterpart."""
        return other <= self

    fn __str__(self) -> String:
        """Formats as Python does a tuple: `(1, 2)` or `(1,)`."""
        return String("(") + String(", ").join(self) + (",)" if size == 1 else ")")

    @always_inline
    fn _combine[operation: fn (Int, Int) -> Int](self, other: Self) -> Self:
        var result = Self()

        @unroll
        for i in range(size):
            result[i] = operation(self[i], other[i])
        return result

    @always_inline
    fn _all[holds: fn (Int, Int) -> Bool](self, other: Self) -> Bool:
        for i in range(size):
            if not holds(self[i], other[i]):
                return False
        return True

    fn _point_at(self, flat_index: Int) -> Self:
        """Returns the point of this shape that has the given position in row-major order."""
        var point = Self()
        var rest = flat_index
        for axis in range(size - 1, -1, -1):
            point[axis] = rest % self[axis]
            rest //= self[axis]
        return point

    @always_inline
    fn _row_major_strides(self) -> Self:
        var strides = Self(1)

        @unroll
        for i in range(1, size):
            strides[size - 1 - i] = strides[size - i] * self[size - i]
        return strides


@always_inline
fn Index(x: Int) -> StaticIntTuple[1]:
    """Makes a one-dimensional index."""
    return StaticIntTuple[1](x)


@always_inline
fn Index(x: Int, y: Int) -> StaticIntTuple[2]:
    """Makes a two-dimensional index."""
    return StaticIntTuple[2](x, y)


@always_inline
fn Index(x: Int, y: Int, z: Int) -> StaticIntTuple[3]:
    """Makes a three-dimensional index."""
    return StaticIntTuple[3](x, y, z)


@always_inline
fn Index(x: Int, y: Int, z: Int, w: Int) -> StaticIntTuple[4]:
    """Makes a four-dimensional index."""
    return StaticIntTuple[4](x, y, z, w)


@always_inline
fn Index(x: Int, y: Int, z: Int, w: Int, v: Int) -> StaticIntTuple[5]:
    """Makes a five-dimensional index."""
    return StaticIntTuple[5](x, y, z, w, v)


fn product[size: Int](tuple: StaticIntTuple[size], end: Int) -> Int:
    """Multiplies the elements before position `end`."""
    return product(tuple, 0, end)


fn product[size: Int](tuple: StaticIntTuple[size], start: Int, end: Int) -> Int:
    """Multiplies the elements from position `start` up to `end`."""
    var result = 1
    for i in range(start, end):
        result *= tuple[i]
    return result
