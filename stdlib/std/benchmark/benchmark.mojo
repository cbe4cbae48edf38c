"""Runs a function in ever larger batches, and reports how long a call takes."""

from std._bridge import fail
from std.time import perf_counter_ns


struct Unit:
    """The units in which a report can give times."""

    comptime ns = "ns"
    """Nanoseconds."""
    comptime us = "us"
    """Microseconds."""
    comptime ms = "ms"
    """Milliseconds."""
    comptime s = "s"
    """Seconds."""


def _in_unit(nanoseconds: Int, unit: String) -> Float64:
    var divisor = 1.0
    for known in [Unit.ns, Unit.us, Unit.ms, Unit.s]:
        if unit == known:
            return Float64(nanoseconds) / divisor
        divisor *= 1000
    fail(String("there is no unit of time '", unit, "'"))


@fieldwise_init
struct Batch(TrivialRegisterPassable, Writable):
    """Calls that were timed together."""

    var duration: Int
    """Their total time in nanoseconds."""
    var iterations: Int
    """Their number."""
    var _is_significant: Bool

    def mean(self, unit: String = Unit.s) -> Float64:
        """Returns the mean time of a call."""
        return self.total_duration(unit) / Float64(self.iterations)

    def total_duration(self, unit: String = Unit.s) -> Float64:
        """Returns the time of all the calls."""
        return _in_unit(self.duration, unit)

    def write_to(self, mut writer: Some[Writer]):
        """Writes the time and the number of calls."""
        writer.write("Batch(duration=", self.duration, "ns, iterations=", self.iterations)
        writer.write(", significant=", self._is_significant, ")")


struct Report(Copyable, Defaultable):
    """What a benchmark measured. Its summaries leave out the short batches that came first."""

    var warmup_duration: Int
    """The time spent warming up, in nanoseconds."""
    var runs: List[Batch]
    """Each batch."""

    def __init__(out self):
        """Makes a report of nothing."""
        self.warmup_duration = 0
        self.runs = []

    def _total(self) -> Batch:
        var total = Batch(0, 0, True)
        for batch in self.runs:
            if batch._is_significant:
                total.duration += batch.duration
                total.iterations += batch.iterations
        return total

    def iters(self) -> Int:
        """Returns the number of calls."""
        return self._total().iterations

    def duration(self, unit: String = Unit.s) -> Float64:
        """Returns the time of all the calls."""
        return self._total().total_duration(unit)

    def mean(self, unit: String = Unit.s) -> Float64:
        """Returns the mean time of a call."""
        return self._total().mean(unit)

    def min(self, unit: String = Unit.s) -> Float64:
        """Returns the mean time of a call in the fastest batch."""
        var least = self.mean(unit)
        for batch in self.runs:
            if batch._is_significant and batch.mean(unit) < least:
                least = batch.mean(unit)
        return least

    def max(self, unit: String = Unit.s) -> Float64:
        """Returns the mean time of a call in the slowest batch."""
        var greatest = self.mean(unit)
        for batch in self.runs:
            if batch._is_significant and batch.mean(unit) > greatest:
                greatest = batch.mean(unit)
        return greatest

    def as_string(self, unit: String = Unit.s) -> String:
        """Returns the summary that `print` shows."""
        var rule = String("-") * 80
        var text = String(rule, "\nBenchmark Report (", unit, ")\n", rule, "\n")
        text.write("Mean: ", self.mean(unit), "\nTotal: ", self.duration(unit), "\nIters: ", self.iters(), "\n")
        text.write("Warmup Total: ", _in_unit(self.warmup_duration, unit), "\n")
        text.write("Fastest Mean: ", self.min(unit), "\nSlowest Mean: ", self.max(unit), "\n")
        return text^

    def print(self, unit: String = Unit.s):
        """Prints a summary."""
        print(self.as_string(unit))

    def print_full(self, unit: String = Unit.s):
        """Prints the summary and each batch."""
        self.print(unit)
        for i, batch in enumerate(self.runs):
            print("Batch:", i + 1, "\nIterations:", batch.iterations)
            print("Mean:", batch.mean(unit), "\nDuration:", batch.total_duration(unit), "\n")


@fieldwise_init
struct _Limits(TrivialRegisterPassable):
    var num_warmup_iters: Int
    var max_iters: Int
    var min_runtime_secs: Float64
    var max_runtime_secs: Float64
    var max_batch_size: Int


def _measure[E: AnyType, F: def(Int) raises E -> Int, //](time_batch: F, limits: _Limits) raises E -> Report:
    """Goes on until the least time has passed, and either the most time or the most calls."""
    var report = Report()
    if limits.num_warmup_iters > 0:
        report.warmup_duration = time_batch(limits.num_warmup_iters)
    var least = Int(limits.min_runtime_secs * 1e9)
    var most = Int(limits.max_runtime_secs * 1e9)
    var elapsed = 0
    var calls = 0
    var size = 1
    while True:
        var duration = time_batch(size)
        report.runs.append(Batch(duration, size, False))
        elapsed += duration
        calls += size
        if elapsed >= least and (elapsed >= most or calls >= limits.max_iters) or elapsed == 0 and calls >= 1 << 40:
            break
        var wanted = max(least, most) if calls < limits.max_iters else least
        var fitting = Int(Float64(wanted - elapsed) * Float64(size) / Float64(max(duration, 1))) + 1
        size = min(fitting, 10 * size)
        if calls < limits.max_iters:
            size = min(size, limits.max_iters - calls)
        if limits.max_batch_size > 0:
            size = min(size, limits.max_batch_size)
    var largest = 0
    for batch in report.runs:
        largest = max(largest, batch.iterations)
    for ref batch in report.runs:
        batch._is_significant = 10 * batch.iterations > largest
    return report^


def run[
    E: AnyType, F: def() raises E -> None, //
](
    func: F,
    num_warmup_iters: Int = 1,
    max_iters: Int = 1_000_000_000,
    min_runtime_secs: Float64 = 0.1,
    max_runtime_secs: Float64 = 1,
    max_batch_size: Int = 0,
) raises E -> Report:
    """Times `func` for at least `min_runtime_secs`, and then until `max_runtime_secs` or `max_iters` is reached.

    ```mojo
    from std.benchmark import keep, run

    def work():
        keep(6 * 7)

    print(run(work, max_iters=1, min_runtime_secs=0).iters())
    ```

    ```output
    1
    ```
    """

    def time_batch(size: Int) raises E {imm} -> Int:
        var start = perf_counter_ns()
        for _ in range(size):
            func()
        return perf_counter_ns() - start

    var limits = _Limits(num_warmup_iters, max_iters, min_runtime_secs, max_runtime_secs, max_batch_size)
    return _measure(time_batch, limits)


def run[
    E: AnyType, //, func: def() capturing raises E -> None
](
    num_warmup_iters: Int = 1,
    max_iters: Int = 1_000_000_000,
    min_runtime_secs: Float64 = 0.1,
    max_runtime_secs: Float64 = 1,
    max_batch_size: Int = 0,
) raises E -> Report:
    """Takes the function as a parameter."""

    @always_inline
    def call() raises E:
        func()

    return run(call, num_warmup_iters, max_iters, min_runtime_secs, max_runtime_secs, max_batch_size)
