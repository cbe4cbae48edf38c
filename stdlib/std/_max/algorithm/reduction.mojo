"""The same as `std.algorithm.reduction`."""

from std.algorithm.reduction import *
