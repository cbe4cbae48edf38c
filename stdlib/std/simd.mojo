"""Vectors of numbers, under the path that they have had since 1.2."""

from std.builtin.simd import *
