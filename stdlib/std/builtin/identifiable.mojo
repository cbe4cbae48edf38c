"""What `is` compares."""


trait Identifiable:
    """Two of its values can be one and the same."""

    def __is__(self, rhs: Self) -> Bool:
        """Whether they are."""
        ...

    @always_inline
    def __isnot__(self, rhs: Self) -> Bool:
        """Whether they are not."""
        return not self is rhs
