"""Loops that call a function for each vector, tile or work item."""

from .backend.parallelize import elementwise, map, parallelize, sync_parallelize
from .backend.tile import (
    Dynamic1DTileUnitFunc,
    Static1DTileUnitFunc,
    Static1DTileUnswitchUnitFunc,
    Static2DTileUnitFunc,
    tile,
    tile_and_unswitch,
    tile_middle_unswitch_boundaries,
)
from .backend.unswitch import SwitchedFunction, SwitchedFunction2, unswitch
from .backend.vectorize import vectorize
