"""Clocks and waiting."""

import _core.time.time as core
from std._bridge import from_core_int, to_core


@always_inline
def perf_counter_ns() -> Int:
    """Returns the nanoseconds since an arbitrary moment, on a clock that all threads share and that never goes back.

    A browser's clock ticks every 5 to 100 microseconds, so time many repetitions of anything short.
    """
    return from_core_int(core.now())


def perf_counter() -> Float64:
    """Returns the clock of `perf_counter_ns` in seconds."""
    return Float64(perf_counter_ns()) / 1e9


@always_inline
def monotonic() -> Int:
    """Returns the same as `perf_counter_ns`."""
    return perf_counter_ns()


def sleep(sec: Float64):
    """Pauses the calling thread for a number of seconds."""
    core.sleep(to_core(sec))


def sleep[dtype: DType, //](sec: Scalar[dtype]):
    """Pauses the calling thread for a number of seconds."""
    sleep(Float64(sec))


def time_function[E: AnyType, F: def() raises E -> None, //](func: F) raises E -> Int:
    """Calls `func` once, and returns the nanoseconds that it took."""
    var start = perf_counter_ns()
    func()
    return perf_counter_ns() - start


def time_function[E: AnyType, //, func: def() capturing raises E -> None]() raises E -> Int:
    """Calls `func` once, and returns the nanoseconds that it took."""
    var start = perf_counter_ns()
    func()
    return perf_counter_ns() - start
