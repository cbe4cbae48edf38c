"""Runs a property on the values of a strategy."""

from std.time import perf_counter_ns

from .random import Rng
from .strategy import Strategy


struct PropTestConfig(Copyable):
    """How a property is tested."""

    var runs: Int
    """The number of values to try."""
    var seed: Int
    """What chooses the values."""

    def __init__(out self, *, runs: Int = 100, seed: Optional[Int] = None):
        """Without a seed, it takes one from the clock."""
        self.runs = runs
        self.seed = seed.or_else(Int(perf_counter_ns()))


struct PropTest(Movable):
    """Tests properties. It reports the first value that fails as it is, and looks for no smaller one.

    ```mojo
    from std.testing import assert_true
    from std.testing.prop import PropTest

    def square_is_small(n: Int) raises:
        assert_true(n * n <= 100)

    PropTest().test[square_is_small](Int.strategy(min=-10, max=10))
    print("It holds.")
    ```

    ```output
    It holds.
    ```
    """

    var _config: PropTestConfig

    def __init__(out self):
        """Tries 100 values, with a seed from the clock."""
        self._config = PropTestConfig()

    def __init__(out self, *, var config: PropTestConfig):
        """Takes the number of runs and the seed."""
        self._config = config^

    def test[S: Strategy, //, f: def(var S.Value) capturing raises -> None](self, var strategy: S) raises:
        """Calls `f` with each value. If that raises, so does this, with the seed that repeats the failure."""
        var rng = Rng(seed=self._config.seed)
        for run in range(self._config.runs):
            var value = strategy.value(rng)
            try:
                f(value^)
            except error:
                raise Error("the property failed in run ", run + 1, " with seed ", self._config.seed, ": ", error)
