"""Vectors of numbers, under the path that they have had since 1.2."""

from std.builtin.simd import *
from std.builtin.fast_math import FastMathFlag
from std.builtin.overflow import ArithmeticOverflowError, CastError, RaisingSIMD, SaturatingSIMD, TrappingSIMD
