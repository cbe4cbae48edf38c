"""Vectorized, tiled and parallel loops, and reductions."""

from .functional import (
    Dynamic1DTileUnitFunc,
    Static1DTileUnitFunc,
    Static1DTileUnswitchUnitFunc,
    Static2DTileUnitFunc,
    SwitchedFunction,
    SwitchedFunction2,
    elementwise,
    map,
    parallelize,
    sync_parallelize,
    tile,
    tile_and_unswitch,
    tile_middle_unswitch_boundaries,
    unswitch,
    vectorize,
)
from .reduction import all_true, any_true, cumsum, max, mean, min, none_true, product, reduce, sum, variance
