"""Loops whose turns run on several threads."""

from runtime._threads import _run_parallel, _thread_count
from runtime.llcl import Runtime
from utils.index import StaticIntTuple

from .functional import _vectorize_from

# Threads claim runs of items. Many runs a thread even out unequal items, and few keep the claiming cheap.
alias _RUNS_PER_THREAD = 32

# The elements that one task of `elementwise` covers: enough to outweigh waking a thread.
alias _ELEMENTS_PER_TASK = 16384


fn parallelize[func: fn (Int) capturing -> None](num_work_items: Int, num_workers: Int):
    """Calls `func(i)` for each `i` below `num_work_items` on at most `num_workers` threads, and waits for them."""
    if num_work_items <= 0:
        return
    let threads = max(min(num_workers, _thread_count()), 1)
    let runs = min(num_work_items, threads * _RUNS_PER_THREAD)

    @parameter
    fn do_run(run: Int):
        for item in range(run * num_work_items // runs, (run + 1) * num_work_items // runs):
            func(item)

    _run_parallel(do_run, runs, threads)


@always_inline
fn parallelize[func: fn (Int) capturing -> None](num_work_items: Int):
    """Calls `func(i)` for each `i` below `num_work_items` on all threads, and waits for them."""
    parallelize[func](num_work_items, _thread_count())


@always_inline
fn parallelize[func: fn (Int) capturing -> None]():
    """Calls `func(i)` for as many items as there are threads."""
    parallelize[func](_thread_count())


@always_inline
fn parallelize[func: fn (Int) capturing -> None](runtime: Runtime, num_work_items: Int):
    """Calls `func(i)` for each `i` below `num_work_items`, on as many threads as the runtime allows."""
    parallelize[func](num_work_items, runtime.parallelism_level())


@always_inline
fn parallelize[func: fn (Int) capturing -> None](runtime: Runtime, num_work_items: Int, num_workers: Int):
    """Calls `func(i)` for each `i` below `num_work_items`, within both the runtime's limit and `num_workers`."""
    parallelize[func](num_work_items, min(num_workers, runtime.parallelism_level()))


@always_inline
fn sync_parallelize[func: fn (Int) capturing -> None](num_work_items: Int):
    """Calls `func(i)` for each `i` below `num_work_items` on all threads. Another name for `parallelize`."""
    parallelize[func](num_work_items)


fn elementwise[
    rank: Int, simd_width: Int, func: fn[width: Int, rank: Int] (StaticIntTuple[rank]) capturing -> None
](shape: StaticIntTuple[rank]):
    """Calls `func[width, rank](index)` across a shape, in vectors along the last axis. Large shapes use threads."""
    let count = shape.flattened_length()
    let row_length = shape[rank - 1]

    @parameter
    fn do_task(task: Int):
        var position = task * _ELEMENTS_PER_TASK
        let end = min(position + _ELEMENTS_PER_TASK, count)
        while position < end:
            var index = shape._point_at(position)
            let first = index[rank - 1]
            let length = min(row_length - first, end - position)

            @always_inline
            @parameter
            fn visit[width: Int](column: Int):
                index[rank - 1] = column
                func[width, rank](index)

            _vectorize_from[simd_width, visit](first, first + length)
            position += length

    parallelize[do_task]((count + _ELEMENTS_PER_TASK - 1) // _ELEMENTS_PER_TASK)
