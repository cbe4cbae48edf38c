"""Sizes that may be unknown at compile time."""

from std._bridge import fail
from std.utils.index import IndexList
from std.utils.static_tuple import StaticTuple

comptime _UNKNOWN = Int.MIN
comptime _MOST_DIMENSIONS = 8


struct Dim(Boolable, Defaultable, Equatable, Indexer, Intable, TrivialRegisterPassable, Writable):
    """A size, or none. Arithmetic with none gives none."""

    var _size: Int

    def __init__(out self):
        self._size = _UNKNOWN

    @implicit
    def __init__(out self, value: Int):
        self._size = value

    def has_value(self) -> Bool:
        return self._size != _UNKNOWN

    def is_dynamic(self) -> Bool:
        return not self

    def __bool__(self) -> Bool:
        return self.has_value()

    def get(self) -> Int:
        return self._size

    def __int__(self) -> Int:
        return self._size

    def __mlir_index__(self) -> __mlir_type.index:
        return self._size.__mlir_index__()

    def or_else(self, default: Int) -> Int:
        return self._size if self else default

    def is_multiple[alignment: Int](self) -> Bool:
        return self.has_value() and self._size % alignment == 0

    def __add__(self, rhs: Self) -> Self:
        return Self(self._size + rhs._size) if self and rhs else Self()

    def __sub__(self, rhs: Self) -> Self:
        return Self(self._size - rhs._size) if self and rhs else Self()

    def __mul__(self, rhs: Self) -> Self:
        return Self(self._size * rhs._size) if self and rhs else Self()

    def __floordiv__(self, rhs: Self) -> Self:
        return Self(self._size // rhs._size) if self and rhs else Self()

    def write_to(self, mut writer: Some[Writer]):
        writer.write(String(self._size) if self else "?")


struct DimList(Equatable, Sized, TrivialRegisterPassable, Writable):
    """The size of each dimension."""

    var _dims: StaticTuple[Dim, _MOST_DIMENSIONS]
    var _count: Int

    def __init__(out self, *values: Dim):
        self = Self(unknown=len(values))
        for i in range(len(values)):
            self._dims[i] = values[i]

    @implicit
    def __init__(out self, value: Int):
        self = Self(Dim(value))

    def __init__(out self, *, unknown: Int):
        if unknown > _MOST_DIMENSIONS:
            fail("a DimList has at most 8 dimensions")
        self._dims = {fill = Dim()}
        self._count = unknown

    @staticmethod
    def create_unknown[length: Int]() -> Self:
        return Self(unknown=length)

    def __len__(self) -> Int:
        return self._count

    def at[i: Int](self) -> Dim:
        return self._dims[i]

    def get[i: Int](self) -> Int:
        return self._dims[i].get()

    def has_value[i: Int](self) -> Bool:
        return self._dims[i].has_value()

    def product(self) -> Dim:
        return self._product(0, self._count)

    def product[length: Int](self) -> Dim:
        return self._product(0, length)

    def product[start: Int, end: Int](self) -> Dim:
        return self._product(start, end)

    def all_known[length: Int](self) -> Bool:
        return self._product(0, length).has_value()

    def all_known[start: Int, end: Int](self) -> Bool:
        return self._product(start, end).has_value()

    def contains[length: Int](self, value: Dim) -> Bool:
        return any([self._dims[i] == value for i in range(length)])

    def into_index_list[rank: Int](self, out sizes: IndexList[rank]):
        sizes = {}
        for i in range(rank):
            sizes[i] = self._dims[i].get()

    def write_to(self, mut writer: Some[Writer]):
        writer.write([self._dims[i] for i in range(self._count)])

    def write_repr_to(self, mut writer: Some[Writer]):
        writer.write("DimList(", self, ")")

    def _product(self, start: Int, end: Int, out product: Dim):
        product = 1
        for i in range(start, end):
            product = product * self._dims[i]
