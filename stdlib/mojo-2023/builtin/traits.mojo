"""The traits that the built-in functions and the collections ask for."""


@__by_shape
trait Destructable:
    """A type whose values can be destroyed, which is every type."""

    pass


@__by_shape
trait Movable:
    """A type whose values can be moved."""

    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the contents of `existing`."""
        ...


@__by_shape
trait Copyable:
    """A type whose values can be copied."""

    fn __copyinit__(inout self, existing: Self):
        """Makes a copy of `existing`."""
        ...


@__by_shape
trait CollectionElement(Copyable, Movable):
    """A type that collections can hold."""

    pass


@__by_shape
trait Boolable:
    """A type that can be a condition."""

    fn __bool__(self) -> Bool:
        """Returns the truth of the value."""
        ...


@__by_shape
trait Intable:
    """A type that `int` converts."""

    fn __int__(self) -> Int:
        """Returns the value as an integer."""
        ...


@__by_shape
trait IntableRaising:
    """A type that `int` converts, or fails to."""

    fn __int__(self) raises -> Int:
        """Returns the value as an integer."""
        ...


@__by_shape
trait Sized:
    """A type that `len` measures."""

    fn __len__(self) -> Int:
        """Returns the number of elements."""
        ...


@__by_shape
trait SizedRaising:
    """A type that `len` measures, or fails to."""

    fn __len__(self) raises -> Int:
        """Returns the number of elements."""
        ...


@__by_shape
trait Stringable:
    """A type that `str` converts and `print` prints."""

    fn __str__(self) -> String:
        """Returns the value as text."""
        ...


@__by_shape
trait StringableRaising:
    """A type that `str` converts, or fails to."""

    fn __str__(self) raises -> String:
        """Returns the value as text."""
        ...


@__by_shape
trait Hashable:
    """A type that `hash` accepts."""

    fn __hash__(self) -> Int:
        """Returns a number that is the same for equal values."""
        ...


@__by_shape
trait EqualityComparable:
    """A type whose values can be tested for equality."""

    # Comparing scalars gives a mask of one lane, which has the layout of a `Bool`.
    @__also_returning(SIMD[DType.bool, 1])
    fn __eq__(self, other: Self) -> Bool:
        """Whether the values are equal."""
        ...


@__by_shape
trait Comparable(EqualityComparable):
    """A type whose values have an order."""

    fn __lt__(self, other: Self) -> Bool:
        """Whether this value comes before `other`."""
        ...


@__by_shape
trait KeyElement(CollectionElement, Hashable, EqualityComparable):
    """A type that can be a key of a `Dict` or a member of a `Set`."""

    pass
