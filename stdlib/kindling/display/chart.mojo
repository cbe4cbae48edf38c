"""Shows numbers as a line chart."""

import _core.display.chart as core
from std._bridge import core_bool, core_bytes, core_dtype, core_int, core_string


struct Numbers:
    """A sequence to plot. Lists, arrays and spans of numbers convert to it by themselves."""

    var _values: core.Numbers

    @implicit
    def __init__[dtype: DType, //](out self, values: Span[Scalar[dtype], _]):
        """Copies a span's elements."""
        self._values = core.Numbers(core_bytes(values.unsafe_ptr()).bitcast[core_dtype(dtype)](), core_int(len(values)))

    @implicit
    def __init__[dtype: DType, //](out self, values: List[Scalar[dtype]]):
        """Copies a list's elements."""
        self = Self(Span(values))

    @implicit
    def __init__[dtype: DType, length: Int, //](out self, values: Array[Scalar[dtype], length]):
        """Copies an array's elements."""
        self = Self(Span(values))


struct Chart:
    """A chart with any number of lines. Points that are infinite or NaN are left out."""

    var _chart: core.Chart

    def __init__(out self, title: String = ""):
        """Makes a chart with no lines."""
        self._chart = core.Chart(core_string(title))

    def add(mut self, name: String, y: Numbers):
        """Adds a line through the values at x = 0, 1, 2, ..."""
        self._chart.add(core_string(name), y._values)

    def add(mut self, name: String, x: Numbers, y: Numbers):
        """Adds a line through the points (x[i], y[i])."""
        self._chart.add(core_string(name), x._values, y._values)

    def show(self, replace: Bool = False):
        """Shows the chart. With `replace` it takes the place of the one before, as a frame of an animation."""
        self._chart.show(core_bool(replace))


def plot(y: Numbers, *, title: String = "", replace: Bool = False):
    """Shows one line through the values at x = 0, 1, 2, ... With `replace` it takes the place of the chart before."""
    core.plot(y._values, title=core_string(title), replace=core_bool(replace))


def plot(x: Numbers, y: Numbers, *, title: String = "", replace: Bool = False):
    """Shows one line through the points (x[i], y[i]). With `replace` it takes the place of the chart before."""
    core.plot(x._values, y._values, title=core_string(title), replace=core_bool(replace))
