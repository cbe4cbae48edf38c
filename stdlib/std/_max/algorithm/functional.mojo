"""The same as `std.algorithm.functional`."""

from std.algorithm.functional import *
