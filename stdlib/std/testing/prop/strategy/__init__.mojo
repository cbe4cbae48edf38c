"""Ways to make random values. `SIMD`, `List` and `String` have static methods that give theirs."""

from std.builtin.simd import SIMD
from std.collections.list import List
from std.collections.string.string import String
from std.testing.prop.random import Rng


trait Strategy(Movable):
    """It makes random values."""

    comptime Value: Movable
    """The type of the values."""

    def value(mut self, mut rng: Rng) raises -> Self.Value:
        """Makes one."""
        ...
