"""The loops of `std.algorithm`, a module for each."""

from .parallelize import parallelize, sync_parallelize
from .tile import tile, tile_and_unswitch, tile_middle_unswitch_boundaries
from .unswitch import unswitch
from .vectorize import vectorize
