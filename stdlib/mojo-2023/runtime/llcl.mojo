"""The machine's cores, and the handle through which early programs reach the thread pool."""

from ._threads import _thread_count


fn num_cores() -> Int:
    """Gives the number of threads that `parallelize` can use: 1 in a page without cross-origin isolation."""
    return _thread_count()


@register_passable("trivial")
struct Runtime:
    """A limit on the threads that `parallelize[f](runtime, ...)` uses. All runtimes share one pool."""

    var _threads: Int

    fn __init__() -> Self:
        """Makes a runtime with a thread for each core."""
        return Self {_threads: _thread_count()}

    fn __init__(num_threads: Int) -> Self:
        """Makes a runtime with at most `num_threads` threads."""
        return Self {_threads: max(num_threads, 1)}

    fn __enter__(self) -> Self:
        """Gives the runtime to a `with` block."""
        return self

    fn __exit__(self):
        """Ends a `with` block. The pool's threads stay for the next use."""
        pass

    fn parallelism_level(self) -> Int:
        """Gives the number of threads that the runtime was made with."""
        return self._threads
