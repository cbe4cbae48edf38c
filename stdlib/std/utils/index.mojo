"""Short tuples of integers, for the shapes and positions of arrays."""

from std.hash.hash import Hasher

from .static_tuple import StaticTuple


struct IndexList[size: Int, *, element_type: DType = DType.int64](
    Comparable, Defaultable, Hashable, Sized, TrivialRegisterPassable, Writable
):
    """A fixed number of integers, whose operators work on each in turn."""

    var data: StaticTuple[Scalar[Self.element_type], Self.size]
    """The integers."""

    @always_inline
    def __init__(out self):
        """Makes a list of zeros."""
        self = Self(fill=0)

    @always_inline
    def __init__(out self, *, fill: Int):
        """Repeats one integer."""
        self.data = type_of(self.data)(fill=Scalar[Self.element_type](fill))

    @always_inline
    def __init__(out self, data: StaticTuple[Scalar[Self.element_type], Self.size]):
        """Wraps a tuple."""
        self.data = data

    @always_inline
    def __init__(out self, *elems: Int, __list_literal__: NoneType = None):
        """Takes an integer for each position, or one for all."""
        debug_assert[assert_mode="safe"](len(elems) == Self.size or len(elems) == 1, "the number of integers is wrong")
        self = Self()
        comptime for i in range(Self.size):
            self[i] = elems[i if len(elems) > 1 else 0]

    @implicit
    @always_inline
    def __init__[*Ts: Movable](out self, elems: Tuple[*Ts]):
        """Takes the integers of a tuple."""
        comptime assert Tuple[*Ts].__len__() == Self.size, "the tuple has the wrong length"
        self = Self()
        comptime for i in range(Self.size):
            self[i] = rebind[Int](elems[i])

    @always_inline
    def __len__(self) -> Int:
        """Returns the number of integers."""
        return Self.size

    @always_inline
    def __getitem__(self, idx: Int) -> Int:
        """Returns one integer."""
        return Int(self.data[idx])

    @always_inline
    def __setitem__(mut self, idx: Int, val: Int):
        """Replaces one integer."""
        self.data[idx] = Scalar[Self.element_type](val)

    @always_inline
    def get[idx: Int](self) -> Int:
        """Returns the integer at a position that is known at compile time."""
        return self[idx]

    @always_inline
    def as_tuple(self) -> StaticTuple[Int, Self.size]:
        """Returns the integers as `Int`s."""
        return self.cast[DType.int]().data

    @always_inline
    def canonicalize(self) -> IndexList[Self.size]:
        """Converts to the default element type."""
        return self.cast[DType.int64]()

    @always_inline
    def cast[dtype: DType](self) -> IndexList[Self.size, element_type=dtype]:
        """Converts to another element type."""
        var result = IndexList[Self.size, element_type=dtype]()
        comptime for i in range(Self.size):
            result[i] = self[i]
        return result

    @always_inline
    def reverse(self) -> Self:
        """Returns the integers in the opposite order."""
        var result = self
        comptime for i in range(Self.size):
            result[i] = self[Self.size - 1 - i]
        return result

    @always_inline
    def flattened_length(self) -> Int:
        """Returns the product, which is the number of elements in this shape."""
        var length = 1
        comptime for i in range(Self.size):
            length *= self[i]
        return length

    @always_inline
    def _point_at(self, position: Int, out point: Self):
        """Returns the index of an element of this shape, counting with the last axis fastest."""
        point = Self()
        var rest = position
        for axis in reversed(range(Self.size)):
            point[axis] = rest % self[axis]
            rest //= self[axis]

    @always_inline
    def __add__(self, rhs: Self) -> Self:
        """Returns the sums."""
        var result = self
        comptime for i in range(Self.size):
            result[i] = self[i] + rhs[i]
        return result

    @always_inline
    def __sub__(self, rhs: Self) -> Self:
        """Returns the differences."""
        var result = self
        comptime for i in range(Self.size):
            result[i] = self[i] - rhs[i]
        return result

    @always_inline
    def __mul__(self, rhs: Self) -> Self:
        """Returns the products."""
        var result = self
        comptime for i in range(Self.size):
            result[i] = self[i] * rhs[i]
        return result

    @always_inline
    def __floordiv__(self, rhs: Self) -> Self:
        """Returns the quotients, rounded down."""
        var result = self
        comptime for i in range(Self.size):
            result[i] = self[i] // rhs[i]
        return result

    @always_inline
    def remu(self, rhs: Self) -> Self:
        """Returns the remainders."""
        var result = self
        comptime for i in range(Self.size):
            result[i] = self[i] % rhs[i]
        return result

    @always_inline
    def __eq__(self, rhs: Self) -> Bool:
        """Whether every integer equals that of `rhs`."""
        comptime for i in range(Self.size):
            if not self[i] == rhs[i]:
                return False
        return True

    @always_inline
    def __lt__(self, rhs: Self) -> Bool:
        """Whether every integer is less than that of `rhs`."""
        comptime for i in range(Self.size):
            if not self[i] < rhs[i]:
                return False
        return True

    @always_inline
    def __le__(self, rhs: Self) -> Bool:
        """Whether every integer is at most that of `rhs`."""
        comptime for i in range(Self.size):
            if not self[i] <= rhs[i]:
                return False
        return True

    @always_inline
    def __gt__(self, rhs: Self) -> Bool:
        """Whether every integer is greater than that of `rhs`."""
        return rhs < self

    @always_inline
    def __ge__(self, rhs: Self) -> Bool:
        """Whether every integer is at least that of `rhs`."""
        return rhs <= self

    @always_inline
    def __hash__(self, mut hasher: Some[Hasher]):
        """Gives the hasher each integer."""
        for i in range(Self.size):
            self[i].__hash__(hasher)

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the integers as a tuple."""
        writer.write("(")
        for i in range(Self.size):
            writer.write(", " if i > 0 else "", self[i])
        writer.write(",)" if Self.size == 1 else ")")


@always_inline
def Index[
    *Ts: Intable, dtype: DType = DType.int64
](*args: *Ts) -> IndexList[len(Ts), element_type=dtype]:
    """Makes an `IndexList` as long as its arguments."""
    var result = IndexList[len(Ts), element_type=dtype]()
    comptime for i in range(len(Ts)):
        result[i] = Int(args[i])
    return result


@always_inline
def product[size: Int](tuple: IndexList[size, element_type=_], end_idx: Int = size) -> Int:
    """Multiplies the integers before `end_idx`."""
    return product(tuple, 0, end_idx)


@always_inline
def product[size: Int](tuple: IndexList[size, element_type=_], start_idx: Int, end_idx: Int) -> Int:
    """Multiplies the integers from `start_idx` up to `end_idx`."""
    var result = 1
    for i in range(start_idx, end_idx):
        result *= tuple[i]
    return result
