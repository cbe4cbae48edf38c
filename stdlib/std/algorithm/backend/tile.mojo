"""Covering a range with tiles of several sizes."""

comptime Static1DTileUnitFunc = def[width: Int](Int) capturing -> None
"""Works on the tile of size `width` that starts at an offset."""
comptime Dynamic1DTileUnitFunc = def(Int, Int) capturing -> None
"""Works on a tile, given its offset and its size."""
comptime Static2DTileUnitFunc = def[tile_x: Int, tile_y: Int](Int, Int) capturing -> None
"""Works on the tile of `tile_x` by `tile_y` that starts at two offsets."""
comptime Static1DTileUnswitchUnitFunc = def[width: Int, sw: Bool](Int, Int) capturing -> None
"""Works on a tile, given its offset and the range's end. `sw` says that the tile is whole."""


@always_inline
def _cover[F: def[width: Int](Int) -> None, //, sizes: List[Int]](offset: Int, upperbound: Int, work: F) -> Int:
    """Returns where the tiles end."""
    var start = offset
    comptime for i in range(len(sizes)):
        comptime size = sizes[i]
        while start + size <= upperbound:
            work[size](start)
            start += size
    return start


@always_inline
def tile[
    F: def[width: Int](Int) -> None, //, tile_size_list: List[Int]
](offset: Int, upperbound: Int, workgroup_function: F):
    """Covers a range with as many tiles of the first size as fit, then of the second, and so on."""
    _ = _cover[tile_size_list](offset, upperbound, workgroup_function)


@always_inline
def tile[workgroup_function: Static1DTileUnitFunc, tile_size_list: List[Int]](offset: Int, upperbound: Int):
    """Takes the function as a parameter."""

    @always_inline
    def work[width: Int](start: Int):
        workgroup_function[width](start)

    tile[tile_size_list](offset, upperbound, work)


@always_inline
def tile[workgroup_function: Dynamic1DTileUnitFunc](offset: Int, upperbound: Int, *tile_size_list: Int):
    """Covers a range with tiles whose sizes are known at run time, and what is left with one more."""
    tile[workgroup_function](offset, upperbound, tile_size_list)


@always_inline
def tile[workgroup_function: Dynamic1DTileUnitFunc](offset: Int, upperbound: Int, tile_size_list: VariadicList[Int]):
    """Takes the sizes as one list."""
    var start = offset
    for size in tile_size_list:
        while start + size <= upperbound:
            workgroup_function(start, size)
            start += size
    if start < upperbound:
        workgroup_function(start, upperbound - start)


@always_inline
def tile[
    workgroup_function: Static2DTileUnitFunc, tile_sizes_x: List[Int], tile_sizes_y: List[Int]
](offset_x: Int, offset_y: Int, upperbound_x: Int, upperbound_y: Int):
    """Covers a rectangle with tiles, row by row, trying each size in turn on both axes."""

    @always_inline
    def row[height: Int](y: Int) {imm}:
        @always_inline
        def cell[width: Int](x: Int) {imm}:
            workgroup_function[width, height](x, y)

        tile[tile_sizes_x](offset_x, upperbound_x, cell)

    tile[tile_sizes_y](offset_y, upperbound_y, row)


@always_inline
def tile_and_unswitch[
    workgroup_function: Static1DTileUnswitchUnitFunc, tile_size_list: List[Int]
](offset: Int, upperbound: Int):
    """Tiles a range, and covers what is left with one partial tile of the last size."""

    @always_inline
    def whole[width: Int](start: Int) {imm}:
        workgroup_function[width, True](start, upperbound)

    var end = _cover[tile_size_list](offset, upperbound, whole)
    if end < upperbound:
        workgroup_function[tile_size_list[len(tile_size_list) - 1], False](end, upperbound)


@always_inline
def tile_middle_unswitch_boundaries[
    work_fn: def[width: Int, sw: Bool](Int) capturing -> None,
    middle_tile_sizes: List[Int],
    left_tile_size: Int = 1,
    right_tile_size: Int = 1,
](left_boundary_start: Int, left_boundary_end: Int, right_boundary_start: Int, right_boundary_end: Int):
    """Tiles two boundaries with `sw` true, and what lies between them with `sw` false."""
    var start = left_boundary_start
    while start < left_boundary_end:
        work_fn[left_tile_size, True](start)
        start += left_tile_size

    @always_inline
    def middle[width: Int](offset: Int):
        work_fn[width, False](offset)

    for offset in range(_cover[middle_tile_sizes](start, right_boundary_start, middle), right_boundary_end, right_tile_size):
        work_fn[right_tile_size, True](offset)


@always_inline
def tile_middle_unswitch_boundaries[
    work_fn: def[width: Int, is_first: Bool, is_last: Bool](Int) capturing -> None, tile_size: Int, size: Int
]():
    """Tiles a range whose size is known at compile time, and tells the first and the last tile that they are."""
    comptime if size <= tile_size:
        work_fn[size, True, True](0)
    elif size <= 2 * tile_size:
        work_fn[size // 2, True, False](0)
        work_fn[size - size // 2, False, True](size // 2)
    else:
        comptime rest = size % tile_size
        work_fn[tile_size, True, False](0)
        for offset in range(tile_size, size - rest - tile_size, tile_size):
            work_fn[tile_size, False, False](offset)
        comptime if rest > 0:
            work_fn[rest, False, False](size - rest - tile_size)
        work_fn[tile_size, False, True](size - tile_size)
