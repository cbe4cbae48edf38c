"""The same as `std.algorithm`."""

from std.algorithm import *
