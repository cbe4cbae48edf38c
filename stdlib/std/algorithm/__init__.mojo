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
    unswitch,
    vectorize,
)
from .reduction import cumsum, max, mean, min, product, reduce, sum, variance
