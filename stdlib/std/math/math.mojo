"""Every function of the `math` package."""

from std.builtin.math import Absable, Ceilable, CeilDivable, DivModable, Floorable, Powable, Roundable, Truncable
from std.builtin.math import abs, divmod, max, min, pow, round
from std.utils.numerics import inf, isfinite, isinf, isnan, nan, nextafter

from .arithmetic import (
    align_down, align_up, ceil, ceildiv, clamp, copysign, floor, fma, iota, isclose, modf, recip, rsqrt, sqrt, trunc,
)
from .integer import comb, factorial, gcd, lcm, mulhi, mulwide, perm
from .transcendental import (
    acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, cos, cosh, erf, erfc, exp, exp2, expm1, fmod, frexp, gamma,
    hypot, j0, j1, ldexp, lgamma, log, log10, log1p, log2, logb, remainder, scalb, scalbn, sin, sinh, tan, tanh, ulp,
    y0, y1,
)
