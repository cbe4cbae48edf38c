"""Mathematical constants."""

comptime pi = 3.141592653589793
"""The ratio of a circle's circumference to its diameter."""
comptime tau = 2 * pi
"""A full turn in radians."""
comptime e = 2.718281828459045
"""The base of the natural logarithm."""
comptime log2e = 1.4426950408889634
"""The logarithm of `e` in base 2."""
