"""Higher-order functions that run a closure over a range: in vectors, in tiles or on several threads."""

from utils.loop import unroll

from .parallel import elementwise, parallelize, sync_parallelize
from .tiling import Dynamic1DTileUnitFunc, Static1DTileUnitFunc, Static1DTileUnswitchUnitFunc, Static2DTileUnitFunc
from .tiling import SwitchedFunction, SwitchedFunction2, tile, tile_and_unswitch, unswitch


@always_inline
fn map[func: fn (Int) capturing -> None](size: Int):
    """Calls `func(i)` for each `i` below `size`, in order."""
    for i in range(size):
        func(i)


@always_inline
fn vectorize[simd_width: Int, func: fn[width: Int] (Int) capturing -> None](size: Int):
    """Covers `range(size)` with calls of `func[simd_width](start)`, and what is left over with `func[1](i)`."""
    _vectorize_from[simd_width, func](0, size)


@always_inline
fn vectorize[simd_width: Int, size: Int, func: fn[width: Int] (Int) capturing -> None]():
    """Vectorizes a range whose size is known at compile time."""
    _vectorize_from[simd_width, func](0, size)


@always_inline
fn vectorize[func: fn[width: Int] (Int) capturing -> None, simd_width: Int, unroll_factor: Int = 1](size: Int):
    """Vectorizes `range(size)`, with the parameters in their later order."""
    vectorize_unroll[simd_width, unroll_factor, func](size)


@always_inline
fn vectorize_unroll[simd_width: Int, unroll_factor: Int, func: fn[width: Int] (Int) capturing -> None](size: Int):
    """Does what `vectorize` does, handling `unroll_factor` vectors in each turn of the loop."""
    constrained[unroll_factor > 0, "the unroll factor must be positive"]()
    alias step = simd_width * unroll_factor
    let unrolled_end = _whole_steps_end[step](0, size) if unroll_factor > 1 else 0
    for start in range(0, unrolled_end, step):

        @always_inline
        @parameter
        fn one_vector[index: Int]():
            func[simd_width](start + index * simd_width)

        unroll[unroll_factor, one_vector]()
    _vectorize_from[simd_width, func](unrolled_end, size)


@always_inline
fn _vectorize_from[simd_width: Int, func: fn[width: Int] (Int) capturing -> None](start: Int, end: Int):
    constrained[simd_width > 0, "the SIMD width must be positive"]()
    let vector_end = _whole_steps_end[simd_width](start, end)
    for i in range(start, vector_end, simd_width):
        func[simd_width](i)

    @parameter
    if simd_width > 1:
        for i in range(vector_end, end):
            func[1](i)


@always_inline
fn _whole_steps_end[step: Int](start: Int, end: Int) -> Int:
    return end - max(end - start, 0) % step
