"""Measures the time of one call.

A browser's clock ticks every 5 to 100 microseconds, so calls are timed in batches of a few milliseconds. The engine
first runs a function unoptimized, so unless the minimum time is zero, the warm-up goes on until it has recompiled it.

A measurement ends at the maximum time, or once both the minimum time and the maximum number of calls are reached.
"""

from time import now

from .compiler import _opaque, clobber_memory, keep
from .report import Batch, Report, Unit

alias _Work = fn () capturing -> None

alias _DEFAULT_WARMUPS = 2
alias _DEFAULT_MAX_ITERS = 100_000
alias _DEFAULT_MIN_NS = 100_000_000
alias _DEFAULT_MAX_NS = 500_000_000

# Fifty ticks of the coarsest clock.
alias _BATCH_NS = 5_000_000
alias _COARSEST_TICK_NS = 100_000

# Long enough for the engine to notice a hot function and optimize it in the background.
alias _TIER_UP_NS = 60_000_000


@register_passable("trivial")
struct Benchmark:
    """The limits of a measurement, as in `Benchmark().run[f]()`."""

    var num_warmup: Int
    """The number of calls before measuring starts."""
    var max_iters: Int
    """The number of calls after which measuring stops, once the minimum time has passed."""
    var min_time_ns: Int
    """The least time to measure for."""
    var max_time_ns: Int
    """The time after which measuring stops."""

    fn __init__(
        num_warmup: Int = _DEFAULT_WARMUPS,
        max_iters: Int = _DEFAULT_MAX_ITERS,
        min_time_ns: Int = _DEFAULT_MIN_NS,
        max_time_ns: Int = 0,
    ) -> Self:
        """Sets the limits. The maximum time defaults to half a second, or to the minimum time if that is longer."""
        let limit = max_time_ns if max_time_ns > 0 else max(min_time_ns, _DEFAULT_MAX_NS)
        return Self {num_warmup: num_warmup, max_iters: max_iters, min_time_ns: min_time_ns, max_time_ns: limit}

    fn run[func: fn () capturing -> None](self) -> Int:
        """Returns the nanoseconds that a call of `func` takes: the median over the batches, and at least 1."""
        return max((self._measure(func, 0)._median_ns() + 0.5).to_int(), 1)

    fn _measure(self, work: _Work, max_batch_size: Int) -> Report:
        var report = Report(self.num_warmup, _time_batch(work, self.num_warmup) if self.num_warmup > 0 else 0)
        var batch_size = self._await_optimizer(work, report.warmup_duration)
        var iterations = 0
        var elapsed = 0
        while True:
            if max_batch_size > 0:
                batch_size = min(batch_size, max_batch_size)
            if elapsed >= self.min_time_ns:
                batch_size = max(min(batch_size, self.max_iters - iterations), 1)
            let batch = Batch(_time_batch(work, batch_size), batch_size)
            report.runs.append(batch)
            iterations += batch.iterations
            elapsed += batch.duration
            if elapsed >= self.max_time_ns or (elapsed >= self.min_time_ns and iterations >= self.max_iters):
                return report^
            batch_size = _next_batch_size(batch)

    fn _await_optimizer(self, work: _Work, already_spent: Int) -> Int:
        """Runs the work unmeasured until the engine has had time to optimize it, and returns a fitting batch size."""
        var batch_size = 1
        var spent = already_spent
        while spent < min(_TIER_UP_NS, min(self.min_time_ns, self.max_time_ns)):
            let batch = Batch(_time_batch(work, batch_size), batch_size)
            spent += batch.duration
            batch_size = _next_batch_size(batch)
        return batch_size


fn run[
    func: fn () capturing -> None
](
    num_warmup: Int = _DEFAULT_WARMUPS,
    max_iters: Int = _DEFAULT_MAX_ITERS,
    min_runtime_secs: Float64 = _DEFAULT_MIN_NS / 1.0e9,
    max_runtime_secs: Float64 = 0,
    max_batch_size: Int = 0,
) -> Report:
    """Measures `func` and returns a report.

    Args:
        num_warmup: The number of calls before measuring starts.
        max_iters: The number of calls after which measuring stops, once the minimum time has passed.
        min_runtime_secs: The least time to measure for.
        max_runtime_secs: The time after which measuring stops: by default half a second, or the minimum time.
        max_batch_size: The most calls between two readings of the clock, or 0 for no limit.
    """
    let limits = Benchmark(
        num_warmup, max_iters, (min_runtime_secs * 1.0e9).to_int(), (max_runtime_secs * 1.0e9).to_int()
    )
    return limits._measure(func, max_batch_size)


fn _next_batch_size(previous: Batch) -> Int:
    # A batch that the clock barely saw may have taken a whole tick.
    return max(previous.iterations * _BATCH_NS // max(previous.duration, _COARSEST_TICK_NS), 1)


@no_inline
fn _time_batch(work: _Work, count: Int) -> Int:
    """Returns the nanoseconds that `count` calls take, and at least 1."""
    # Calls that no optimizer can see through are neither merged nor hoisted, and their code is recompiled on its own.
    let call = _opaque(work)
    let start = now()
    for _ in range(count):
        call()
    return max(now() - start, 1)
