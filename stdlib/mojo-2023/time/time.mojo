"""Clocks and waiting."""


@always_inline
fn now() -> Int:
    """Gives the nanoseconds since an arbitrary moment, on a clock that all threads share and that never goes back.

    A browser's clock ticks every 5 to 100 microseconds, so time many repetitions of anything short.
    """
    return __mlir_op.`kindling.host`[name="monotonic_nanoseconds", _type=Float64]().to_int()


@always_inline
fn perf_counter_ns() -> Int:
    """Gives the same as `now`."""
    return now()


fn perf_counter() -> Float64:
    """Gives the clock of `now` in seconds."""
    return Float64(now()) / 1e9


fn sleep(seconds: Float64):
    """Pauses the calling thread."""
    __mlir_op.`kindling.host`[name="sleep"](seconds)


fn sleep(seconds: Int):
    """Pauses the calling thread."""
    sleep(Float64(seconds))


fn time_function[func: fn () capturing -> None]() -> Int:
    """Calls `func` once, and gives the nanoseconds that it took."""
    let start = now()
    func()
    return now() - start


fn _epoch_nanoseconds() -> Int:
    return __mlir_op.`kindling.host`[name="epoch_nanoseconds", _type=Float64]().to_int()
