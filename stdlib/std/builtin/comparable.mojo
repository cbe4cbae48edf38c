"""Equality and order."""


trait Equatable:
    """Its values can be compared with `==`. Unless it says how, their fields are."""

    def __eq__(self, other: Self) -> Bool:
        """Whether the two are equal."""
        comptime for i in range(len(__field_types(Self))):
            comptime assert conforms_to(
                __field_types(Self)[i], Equatable
            ), "to derive '==', every field must be Equatable"
            if not (__field_at(self, i) == __field_at(other, i)):
                return False
        return True

    @always_inline
    def __ne__(self, other: Self) -> Bool:
        """Whether the two differ."""
        return not (self == other)


trait Comparable(Equatable):
    """Its values are ordered. It needs only `__lt__`."""

    def __lt__(self, rhs: Self) -> Bool:
        """Whether this comes first."""
        ...

    @always_inline
    def __gt__(self, rhs: Self) -> Bool:
        """Whether this comes last."""
        return rhs < self

    @always_inline
    def __le__(self, rhs: Self) -> Bool:
        """Whether this does not come last."""
        return not (rhs < self)

    @always_inline
    def __ge__(self, rhs: Self) -> Bool:
        """Whether this does not come first."""
        return not (self < rhs)
