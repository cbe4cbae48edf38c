"""The results of a measurement."""

from algorithm.sort import sort
from runtime._host import _fail

# Ten ticks of the coarsest clock.
alias _RESOLVED_NS = 1_000_000


struct Unit:
    """The units in which a report can give times."""

    alias ns = "ns"
    """Nanoseconds."""
    alias us = "us"
    """Microseconds."""
    alias ms = "ms"
    """Milliseconds."""
    alias s = "s"
    """Seconds."""


fn _in_unit(nanoseconds: Float64, unit: String) -> Float64:
    if unit == Unit.s:
        return nanoseconds / 1.0e9
    if unit == Unit.ms:
        return nanoseconds / 1.0e6
    if unit == Unit.us:
        return nanoseconds / 1.0e3
    if unit != Unit.ns:
        _fail('the unit of a benchmark report must be "s", "ms", "us" or "ns"')
    return nanoseconds


@value
@register_passable("trivial")
struct Batch(CollectionElement):
    """Calls that were timed together."""

    var duration: Int
    """The nanoseconds that they took."""
    var iterations: Int
    """The number of calls."""

    fn mean(self, unit: String = Unit.s) -> Float64:
        """Returns the average time of a call."""
        return _in_unit(Float64(self.duration) / max(self.iterations, 1), unit)


@value
struct Report(Stringable, CollectionElement):
    """The times that `benchmark.run` measured. Units are seconds unless given, as an argument or as a parameter."""

    var warmup_iters: Int
    """The number of warm-up calls that were asked for."""
    var warmup_duration: Int
    """The nanoseconds that they took."""
    var runs: List[Batch]
    """The measured batches, in order."""

    fn __init__(inout self, warmup_iters: Int = 0, warmup_duration: Int = 0):
        """Makes a report with no batches."""
        self.warmup_iters = warmup_iters
        self.warmup_duration = warmup_duration
        self.runs = List[Batch]()

    fn iters(self) -> Int:
        """Returns the number of measured calls."""
        return self._total().iterations

    fn duration[default_unit: StringLiteral = Unit.s](self, unit: String = default_unit) -> Float64:
        """Returns the time of all measured calls."""
        return _in_unit(self._total().duration, unit)

    fn mean[default_unit: StringLiteral = Unit.s](self, unit: String = default_unit) -> Float64:
        """Returns the average time of a call."""
        return self._total().mean(unit)

    fn min[default_unit: StringLiteral = Unit.s](self, unit: String = default_unit) -> Float64:
        """Returns the average time of a call in the fastest batch."""
        return _in_unit(self._ranked_ns(0.0), unit)

    fn max[default_unit: StringLiteral = Unit.s](self, unit: String = default_unit) -> Float64:
        """Returns the average time of a call in the slowest batch."""
        return _in_unit(self._ranked_ns(1.0), unit)

    fn print[default_unit: StringLiteral = Unit.s](self, unit: String = default_unit):
        """Prints a summary."""
        print(self._summary(unit))

    fn print_full[default_unit: StringLiteral = Unit.s](self, unit: String = default_unit):
        """Prints a summary, and then each batch."""
        self.print(unit)
        for i in range(len(self.runs)):
            print("Batch:", i + 1)
            print("Iterations:", self.runs[i].iterations)
            print("Mean:", self.runs[i].mean(unit))
            print("Duration:", _in_unit(self.runs[i].duration, unit))
            print()

    fn __str__(self) -> String:
        """Returns the summary, in seconds."""
        return self._summary(Unit.s)

    fn _summary(self, unit: String) -> String:
        alias rule = "---------------------\n"
        let warmup = Batch(self.warmup_duration, self.warmup_iters)
        var text = String(rule) + "Benchmark Report (" + unit + ")\n" + rule
        text += _line("Mean", self.mean(unit))
        text += _line("Total", self.duration(unit))
        text += _line("Iters", self.iters())
        text += _line("Warmup Mean", warmup.mean(unit))
        text += _line("Warmup Total", _in_unit(warmup.duration, unit))
        text += _line("Warmup Iters", warmup.iterations)
        text += _line("Fastest Mean", self.min(unit))
        text += _line("Slowest Mean", self.max(unit))
        return text

    fn _total(self) -> Batch:
        var total = Batch(0, 0)
        for i in range(len(self.runs)):
            total.duration += self.runs[i].duration
            total.iterations += self.runs[i].iterations
        return total

    fn _median_ns(self) -> Float64:
        return self._ranked_ns(0.5)

    fn _ranked_ns(self, quantile: Float64) -> Float64:
        """Returns a quantile of the batches' means, among the batches long enough for the clock to resolve."""
        var means = List[Float64]()
        for i in range(len(self.runs)):
            if self.runs[i].duration >= _RESOLVED_NS:
                means.append(self.runs[i].mean(Unit.ns))
        if len(means) == 0:
            return self.mean(Unit.ns)
        sort(means)
        return means[(quantile * (len(means) - 1)).to_int()]


fn _line(label: String, value: String) -> String:
    return label + ": " + value + "\n"
