"""Division of `Int`s that are known not to be negative."""


@always_inline
def ufloordiv(a: Int, b: Int) -> Int:
    """Returns the quotient, rounded down."""
    return Int(UInt(a) // UInt(b))


@always_inline
def uceildiv(a: Int, b: Int) -> Int:
    """Returns the quotient, rounded up."""
    return Int(UInt(a).__ceildiv__(UInt(b)))


@always_inline
def umod(a: Int, b: Int) -> Int:
    """Returns the remainder."""
    return Int(UInt(a) % UInt(b))


@always_inline
def udivmod(a: Int, b: Int) -> Tuple[Int, Int]:
    """Returns the quotient and the remainder."""
    return (ufloordiv(a, b), umod(a, b))
