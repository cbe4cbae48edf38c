"""What a float operation may assume."""


@fieldwise_init
struct FastMathFlag(Equatable, TrivialRegisterPassable):
    """A liberty that `fma` may take. WebAssembly takes none beyond `CONTRACT`, so all give the same result."""

    comptime NONE = Self(0)
    """None."""
    comptime NNAN = Self(1)
    """No value is NaN."""
    comptime NINF = Self(2)
    """No value is infinite."""
    comptime NSZ = Self(3)
    """The sign of zero does not matter."""
    comptime ARCP = Self(4)
    """A reciprocal may stand for a division."""
    comptime CONTRACT = Self(5)
    """A product and a sum may be rounded together."""
    comptime AFN = Self(6)
    """Functions may be approximated."""
    comptime REASSOC = Self(7)
    """Operations may be regrouped."""
    comptime FAST = Self(8)
    """All of these."""

    var _value: UInt8
