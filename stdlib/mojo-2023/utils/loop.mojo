"""Loops that are unrolled at compile time, so that the body receives its index as a parameter."""


@always_inline
fn unroll[count: Int, func: fn[index: Int] () capturing -> None]():
    """Calls `func[0]()`, `func[1]()`, ..., `count` times in all."""
    _unroll_range[0, count, func]()


@always_inline
fn unroll[count: Int, func: fn[index: Int] () raises capturing -> None, _start: Int = 0]() raises:
    """Calls a function that may raise `count` times, and stops at its first error."""

    @parameter
    if count == 1:
        func[_start]()
    elif count > 1:
        unroll[count // 2, func, _start]()
        unroll[count - count // 2, func, _start + count // 2]()


@always_inline
fn unroll[func: fn[index: Int] () capturing -> None, count: Int]():
    """Calls `func[i]()` for each `i` below `count`, with the parameters in their later order."""
    _unroll_range[0, count, func]()


@always_inline
fn unroll[rows: Int, columns: Int, func: fn[i: Int, j: Int] () capturing -> None]():
    """Calls `func[i, j]()` for each point of a two-dimensional range, in row-major order."""

    @always_inline
    @parameter
    fn visit[flat: Int]():
        func[flat // columns, flat % columns]()

    _unroll_range[0, rows * columns, visit]()


@always_inline
fn unroll[planes: Int, rows: Int, columns: Int, func: fn[i: Int, j: Int, k: Int] () capturing -> None]():
    """Calls `func[i, j, k]()` for each point of a three-dimensional range, in row-major order."""

    @always_inline
    @parameter
    fn visit[flat: Int]():
        func[flat // (rows * columns), flat // columns % rows, flat % columns]()

    _unroll_range[0, planes * rows * columns, visit]()


@always_inline
fn _unroll_range[start: Int, count: Int, func: fn[index: Int] () capturing -> None]():
    constrained[count <= 4096, "this is past the limit of 4096 on unrolling"]()

    # Halving keeps the depth of instantiation logarithmic.
    @parameter
    if count == 1:
        func[start]()
    elif count > 1:
        _unroll_range[start, count // 2, func]()
        _unroll_range[start + count // 2, count - count // 2, func]()
