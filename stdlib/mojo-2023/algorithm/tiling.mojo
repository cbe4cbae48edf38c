"""Tiling, and unswitching: turning a run-time condition into a parameter."""

from utils.loop import unroll

alias Static1DTileUnitFunc = fn[width: Int] (Int) capturing -> None
"""Works on one tile: takes its size as a parameter and its offset as an argument."""

alias Dynamic1DTileUnitFunc = fn (Int, Int) capturing -> None
"""Works on one tile: takes its offset and its size."""

alias Static2DTileUnitFunc = fn[tile_x: Int, tile_y: Int] (Int, Int) capturing -> None
"""Works on one two-dimensional tile: takes its sizes as parameters and its offsets as arguments."""

alias Static1DTileUnswitchUnitFunc = fn[width: Int, whole: Bool] (Int, Int) capturing -> None
"""Works on one tile, given its offset and the range's end. `whole` tells whether the tile fits in the range."""

alias SwitchedFunction = fn[switch: Bool] () capturing -> None
"""A function specialized on one condition."""

alias SwitchedFunction2 = fn[first: Bool, second: Bool] () capturing -> None
"""A function specialized on two conditions."""


@always_inline
fn tile[func: Static1DTileUnitFunc, tile_sizes: VariadicList[Int]](offset: Int, upper_bound: Int):
    """Covers a range with as many tiles of the first size as fit, then of the second, and so on."""
    _ = _cover[func, tile_sizes](offset, upper_bound)


@always_inline
fn tile[func: Dynamic1DTileUnitFunc](offset: Int, upper_bound: Int, tile_sizes: VariadicList[Int]):
    """Covers a range with tiles whose sizes are known at run time, trying each size in turn."""
    var start = offset
    for i in range(len(tile_sizes)):
        while start + tile_sizes[i] <= upper_bound:
            func(start, tile_sizes[i])
            start += tile_sizes[i]


@always_inline
fn tile[
    func: Static2DTileUnitFunc, tile_sizes_x: VariadicList[Int], tile_sizes_y: VariadicList[Int]
](offset_x: Int, offset_y: Int, upper_bound_x: Int, upper_bound_y: Int):
    """Covers a rectangle with tiles, row by row, trying each size in turn on both axes."""

    @always_inline
    @parameter
    fn do_row[height: Int](y: Int):
        @always_inline
        @parameter
        fn do_tile[width: Int](x: Int):
            func[width, height](x, y)

        _ = _cover[do_tile, tile_sizes_x](offset_x, upper_bound_x)

    _ = _cover[do_row, tile_sizes_y](offset_y, upper_bound_y)


@always_inline
fn tile_and_unswitch[func: Static1DTileUnswitchUnitFunc, tile_sizes: VariadicList[Int]](offset: Int, upper_bound: Int):
    """Tiles a range, and covers what is left with one partial tile of the last size."""

    @always_inline
    @parameter
    fn do_whole_tile[width: Int](start: Int):
        func[width, True](start, upper_bound)

    let covered = _cover[do_whole_tile, tile_sizes](offset, upper_bound)
    if covered < upper_bound:
        func[tile_sizes[len(tile_sizes) - 1], False](covered, upper_bound)


@always_inline
fn _cover[func: Static1DTileUnitFunc, tile_sizes: VariadicList[Int]](offset: Int, upper_bound: Int) -> Int:
    """Tiles a range and returns where the tiles end."""
    var start = offset

    @always_inline
    @parameter
    fn use_size[index: Int]():
        alias width = tile_sizes[index]
        constrained[width > 0, "tile sizes must be positive"]()
        while start + width <= upper_bound:
            func[width](start)
            start += width

    unroll[len(tile_sizes), use_size]()
    return start


@always_inline
fn unswitch[func: SwitchedFunction](condition: Bool):
    """Calls `func[True]()` or `func[False]()`, so that loops inside it need not test the condition."""
    if condition:
        func[True]()
    else:
        func[False]()


@always_inline
fn unswitch[func: SwitchedFunction2](first: Bool, second: Bool):
    """Calls the one of four specializations of `func` that matches the two conditions."""

    @always_inline
    @parameter
    fn with_first[known: Bool]():
        if second:
            func[known, True]()
        else:
            func[known, False]()

    unswitch[with_first](first)
