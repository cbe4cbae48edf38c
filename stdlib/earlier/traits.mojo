"""The traits that have been renamed or dropped."""

comptime CollectionElement = Copyable
comptime CollectionElementNew = Copyable
comptime ExplicitlyCopyable = Copyable
comptime UnknownDestructibility = AnyType
comptime AnyTrivialRegType = TrivialRegisterPassable
comptime EqualityComparable = Equatable
comptime ImplicitlyBoolable = Boolable
comptime ImplicitlyIntable = Intable
comptime Formattable = Writable
comptime Formatter = String
comptime BoolableCollectionElement = Boolable & Copyable
comptime BoolableKeyElement = Boolable & KeyElement
comptime ComparableCollectionElement = Comparable & Copyable
comptime EqualityComparableCollectionElement = Equatable & Copyable
comptime RepresentableCollectionElement = Representable & Copyable
comptime RepresentableKeyElement = Representable & KeyElement
comptime StringableCollectionElement = Stringable & Copyable
comptime WritableCollectionElement = Writable & Copyable
comptime KeyElement = Copyable & Hashable & Equatable
comptime Testable = Equatable & Stringable


@__by_shape
trait Stringable(Writable):
    """`str(value)` converts it."""

    def __str__(self) -> String:
        ...


@__by_shape
trait StringableRaising:
    """`str(value)` converts it, or raises."""

    def __str__(self) raises -> String:
        ...


@__by_shape
trait Representable(Writable):
    """`repr(value)` gives it as source code."""

    def __repr__(self) -> String:
        ...


@__by_shape
trait LessThanComparable:
    """It has `<`."""

    def __lt__(self, rhs: Self) -> Bool:
        ...


@__by_shape
trait LessThanOrEqualComparable:
    """It has `<=`."""

    def __le__(self, rhs: Self) -> Bool:
        ...


@__by_shape
trait GreaterThanComparable:
    """It has `>`."""

    def __gt__(self, rhs: Self) -> Bool:
        ...


@__by_shape
trait GreaterThanOrEqualComparable:
    """It has `>=`."""

    def __ge__(self, rhs: Self) -> Bool:
        ...
