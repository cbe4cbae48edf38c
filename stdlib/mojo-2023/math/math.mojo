"""Every name of the `math` package. Importing one loads only the module that defines it."""

from .arithmetic import abs, clamp, copysign, fma, iota, max, min, reciprocal, rsqrt, sqrt
from .bessel import j0, j1, y0, y1
from .bit import rotate_bits_left, rotate_bits_right
from .exponential import exp, exp2, expm1
from .floating import frexp, isclose, isnan, ldexp, logb, nan, nextafter, scalb, ulp
from .hyperbolic import acosh, asinh, atanh, cosh, sinh, tanh
from .integer import align_down, align_down_residual, align_up, ceildiv, div_ceil, divmod
from .integer import factorial, gcd, is_even, is_odd, is_power_of_2, lcm
from .inverse_trigonometric import acos, asin, atan, atan2
from .lanes import all_true, any_true, none_true, reduce_bit_count, rotate_left, rotate_right, select
from .limit import inf, isfinite, isinf, neginf
from .logarithm import log, log10, log1p, log2
from .modulo import fmod, mod, remainder
from .operators import add, div, equal, greater, greater_equal, identity, less, less_equal
from .operators import logical_and, logical_not, logical_or, logical_xor, mul, not_equal, sub
from .power import cbrt, hypot, pow
from .rounding import ceil, floor, nearbyint, rint, round, round_half_down, round_half_up, roundeven, trunc
from .special import erf, erfc, gamma, lgamma, tgamma
from .trigonometric import cos, degrees, radians, sin, tan

alias pi = 3.141592653589793
"""The ratio of a circle's circumference to its diameter."""

alias tau = 6.283185307179586
"""A full turn in radians: twice `pi`."""

alias e = 2.718281828459045
"""The base of the natural logarithm."""
