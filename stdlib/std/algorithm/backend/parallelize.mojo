"""Loops whose turns run on several threads."""

import _core.algorithm.parallel as core
from std._bridge import CoreInt, core_int, fail, from_core_int
from std.sys.info import num_logical_cores
from std.utils.index import IndexList

from .vectorize import vectorize


def parallelize[func: def(Int) capturing -> None](num_work_items: Int, num_workers: Int = num_logical_cores()):
    """Calls `func(i)` for each `i` below `num_work_items` on at most `num_workers` threads, and waits for them.

    ```mojo
    from std.algorithm import parallelize

    def main():
        var squares = List[Int](length=4, fill=0)

        def work(i: Int) {mut squares}:
            squares[i] = i * i

        parallelize(work, len(squares))
        print(squares)
    ```

    ```output
    [0, 1, 4, 9]
    ```
    """
    debug_assert(num_workers > 0, "Number of workers must be positive")

    @always_inline
    @__parameter
    def work(item: CoreInt):
        func(from_core_int(item))

    core.parallelize[work](core_int(num_work_items), core_int(num_workers))


def parallelize[F: def(Int) -> None, //](func: F, num_work_items: Int, num_workers: Int = num_logical_cores()):
    """Takes the function as a closure."""

    @always_inline
    @__parameter
    def work(item: Int):
        func(item)

    parallelize[work](num_work_items, num_workers)


def sync_parallelize[func: def(Int) capturing raises -> None](num_work_items: Int):
    """Like `parallelize`, but `func` may raise an error, which stops the program."""

    @always_inline
    @__parameter
    def work(item: Int):
        try:
            func(item)
        except error:
            fail(String(error))

    parallelize[work](num_work_items)


def sync_parallelize[F: def(Int) raises -> None, //](func: F, num_work_items: Int):
    """Takes the function as a closure."""

    @always_inline
    @__parameter
    def work(item: Int) raises:
        func(item)

    sync_parallelize[work](num_work_items)


@always_inline
def map[func: def(Int) capturing -> None](size: Int):
    """Calls `func(i)` for each `i` below `size` in turn."""
    for i in range(size):
        func(i)


@always_inline
def map[F: def(Int) -> None, //](size: Int, func: F):
    """Takes the function as a closure."""
    for i in range(size):
        func(i)


def elementwise[
    rank: Int,
    //,
    func: def[width: Int, rank: Int, alignment: Int = 1](IndexList[rank]) capturing -> None, simd_width: Int,
](shape: IndexList[rank]):
    """Calls `func[width, rank](index)` across a shape, in vectors along the last axis. Threads share the rows."""
    var row_length = shape[rank - 1]

    @__parameter
    def visit_row(row: Int):
        var index = IndexList[rank]()
        var rest = row
        for axis in range(rank - 2, -1, -1):
            index[axis] = rest % shape[axis]
            rest //= shape[axis]

        @always_inline
        def visit[width: Int](column: Int) {mut index}:
            index[rank - 1] = column
            func[width, rank, 1](index)

        vectorize[simd_width](row_length, visit)

    parallelize[visit_row](shape.flattened_length() // row_length)


def elementwise[
    func: def[width: Int, rank: Int, alignment: Int = 1](IndexList[rank]) capturing -> None, simd_width: Int
](shape: Int):
    """For a shape of one axis."""
    elementwise[func, simd_width](IndexList[1](shape))
