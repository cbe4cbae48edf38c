"""Dimensions that may or may not be known at compile time."""

from builtin import VariadicList, VariadicListMem
from runtime._host import _fail

alias _MAX_RANK = 8


@register_passable("trivial")
struct _Extent:
    """An optional size in one integer: sizes are never negative, so -1 stands for none."""

    var number: Int

    @always_inline
    fn __init__(number: Int) -> Self:
        return Self {number: number}

    @always_inline
    fn __bool__(self) -> Bool:
        return self.number >= 0

    @always_inline
    fn value(self) -> Int:
        return self.number


@register_passable("trivial")
struct Dim(Intable, Stringable, CollectionElement):
    """The size of one dimension, or the fact that it is known only at run time."""

    var value: _Extent
    """The size, if there is one."""

    @always_inline
    fn __init__() -> Self:
        """Makes an unknown dimension."""
        return Self(-1)

    @always_inline
    fn __init__(value: Int) -> Self:
        """Makes a known dimension."""
        return Self {value: _Extent(value)}

    @always_inline
    fn __bool__(self) -> Bool:
        """Tells whether the size is known."""
        return self.value.__bool__()

    @always_inline
    fn has_value(self) -> Bool:
        """Tells whether the size is known."""
        return self.__bool__()

    @always_inline
    fn is_dynamic(self) -> Bool:
        """Tells whether the size is unknown."""
        return not self.has_value()

    @always_inline
    fn get(self) -> Int:
        """Returns the size, which must be known."""
        return self.value.value()

    @always_inline
    fn __int__(self) -> Int:
        """Returns the size, which must be known."""
        return self.get()

    fn is_multiple[alignment: Int](self) -> Bool:
        """Tells whether the size is known to be a multiple of `alignment`."""
        return self.has_value() and self.get() % alignment == 0

    fn __mul__(self, other: Dim) -> Dim:
        """Multiplies the sizes. The result is unknown if either is."""
        return Dim(self.get() * other.get()) if self.has_value() and other.has_value() else Dim()

    fn __floordiv__(self, other: Dim) -> Dim:
        """Divides the sizes, rounding down. The result is unknown if either is."""
        return Dim(self.get() // other.get()) if self.has_value() and other.has_value() else Dim()

    fn __eq__(self, other: Dim) -> Bool:
        """Tells whether both are the same size or both unknown."""
        return self.get() == other.get()

    fn __ne__(self, other: Dim) -> Bool:
        """Tells whether the two differ."""
        return not self == other

    fn __str__(self) -> String:
        """Formats the size, or `?` if it is unknown."""
        return String(self.get()) if self.has_value() else String("?")


@register_passable("trivial")
struct _Dimensions(Sized):
    var sizes: SIMD[DType.int64, _MAX_RANK]
    var rank: Int

    @always_inline
    fn __len__(self) -> Int:
        return self.rank

    @always_inline
    fn __getitem__(self, index: Int) -> Dim:
        return Dim(self.sizes[index].to_int())


@register_passable("trivial")
struct DimList(Sized, Stringable, CollectionElement):
    """A shape of up to eight dimensions, each known or unknown."""

    var value: _Dimensions
    """The dimensions, which `len` counts and a subscript reads."""

    fn __init__(*dimensions: Dim) -> Self:
        """Lists the dimensions, outermost first."""
        return Self(dimensions)

    fn __init__(dimensions: VariadicList[Dim]) -> Self:
        """Lists the dimensions, outermost first."""
        var list = Self._unknown(len(dimensions))
        for i in range(len(dimensions)):
            list.value.sizes[i] = dimensions[i].get()
        return list

    @staticmethod
    fn create_unknown[length: Int]() -> Self:
        """Makes a list of `length` unknown dimensions."""
        return Self._unknown(length)

    @staticmethod
    fn _unknown(rank: Int) -> Self:
        if rank > _MAX_RANK:
            _fail("a DimList has at most 8 dimensions")
        return Self {value: _Dimensions {sizes: SIMD[DType.int64, _MAX_RANK](-1), rank: rank}}

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of dimensions."""
        return self.value.rank

    @always_inline
    fn __getitem__(self, index: Int) -> Dim:
        """Returns a dimension."""
        return self.value[index]

    @always_inline
    fn at[index: Int](self) -> Dim:
        """Returns a dimension."""
        return self[index]

    fn product(self) -> Dim:
        """Multiplies all the dimensions. The result is unknown if any is."""
        return self._product(0, self.value.rank)

    fn product[length: Int](self) -> Dim:
        """Multiplies the first `length` dimensions."""
        return self._product(0, length)

    fn product_range[start: Int, end: Int](self) -> Dim:
        """Multiplies the dimensions from `start` up to `end`."""
        return self._product(start, end)

    fn _product(self, start: Int, end: Int) -> Dim:
        var result = Dim(1)
        for i in range(start, end):
            result = result * self[i]
        return result

    fn all_known[length: Int](self) -> Bool:
        """Tells whether the first `length` dimensions are known."""
        return self._product(0, length).has_value()

    fn all_known[start: Int, end: Int](self) -> Bool:
        """Tells whether the dimensions from `start` up to `end` are known."""
        return self._product(start, end).has_value()

    fn contains[length: Int](self, dimension: Dim) -> Bool:
        """Tells whether one of the first `length` dimensions equals `dimension`."""
        for i in range(length):
            if self[i] == dimension:
                return True
        return False

    fn __eq__(self, other: Self) -> Bool:
        """Tells whether the lists have the same dimensions."""
        return self.value.rank == other.value.rank and (self.value.sizes == other.value.sizes).reduce_and().__bool__()

    fn __ne__(self, other: Self) -> Bool:
        """Tells whether the lists differ."""
        return not self == other

    fn __str__(self) -> String:
        """Formats the dimensions as `2, ?, 3`."""
        var text = String()
        for i in range(self.value.rank):
            if i > 0:
                text += ", "
            text += self[i].__str__()
        return text
