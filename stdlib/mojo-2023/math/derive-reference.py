"""Writes the reference values that fixtures/accuracy checks the float64 functions against. Needs mpmath.

    python3 stdlib/math/derive-reference.py 40 > stdlib/math/fixtures/accuracy/reference.txt

The argument is the number of seeded cases for each function; raise it for a longer hunt. A line with a function's name
starts its cases. Each case is its arguments, the nearest float to the result, and the rest of the result in ULPs.
Results at zeros, infinities and NaN are the C library's.
"""

import ctypes
import ctypes.util
import itertools
import math
import random
import sys

from mpmath import mp, mpf

mp.prec = 200
libm = ctypes.CDLL(ctypes.util.find_library("m"))

EDGES = [0.0, -0.0, 1.0, -1.0, 5e-324, 1.7976931348623157e308, math.inf, -math.inf, math.nan]
PAIR_EDGES = [0.0, -0.0, -1.0, 0.5, -3.0, math.inf, -math.inf, math.nan]
# The float64 that is closest to a multiple of pi/2, and some others that are close.
HARD_ANGLES = [math.ldexp(6381956970095103, 797), math.pi, math.pi / 2, 355.0, 45.553093477052, 1e22]


def between(low, high):
    return lambda: random.uniform(low, high)


def magnitudes(low=-1074, high=1023, signs=(1, -1)):
    return lambda: math.ldexp(random.uniform(1, 2), random.randint(low, high)) * random.choice(signs)


def near(centre):
    return lambda: centre + magnitudes(-53, -2)()


def pair(first, second):
    return lambda: (first(), second())


def large_power():
    base = random.choice([between(0.5, 2), near(1), POSITIVE])()
    return base, random.uniform(-745, 710) / (math.log(base) or 1)


ANY, POSITIVE, SMALL = magnitudes(), magnitudes(signs=(1,)), magnitudes(-60, 0)
ANGLES = [between(-7, 7), between(-2e6, 2e6), magnitudes(0), SMALL, lambda: random.randint(1, 10**6) * math.pi / 2]
LOGARITHMS = [POSITIVE, between(0.5, 2), near(1), between(0, 20)]
UNIT = [between(-1, 1), SMALL, lambda: 1 - abs(SMALL()) / 2]
GROWTH = [between(-1, 1), between(-20, 20), between(-745, 711), SMALL]
WAVES = [between(0, 4), between(0, 30), magnitudes(-60, 60, (1,))]
POINTS = [pair(ANY, ANY), pair(between(-2, 2), between(-2, 2)), pair(SMALL, SMALL)]
GAMMAS = [between(0, 12), between(-12, 0), between(-180, 172), near(1), near(2), SMALL]

FUNCTIONS = {
    "exp": (mp.exp, GROWTH),
    "exp2": (lambda x: mpf(2) ** x, [between(-1, 1), between(-1075, 1024), SMALL]),
    "expm1": (mp.expm1, GROWTH),
    "log": (mp.log, LOGARITHMS),
    "log2": (lambda x: mp.log(x, 2), LOGARITHMS),
    "log10": (mp.log10, LOGARITHMS),
    "log1p": (mp.log1p, [POSITIVE, between(-1, 2), SMALL]),
    "cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), [ANY, between(-30, 30)]),
    "sin": (mp.sin, ANGLES),
    "cos": (mp.cos, ANGLES),
    "tan": (mp.tan, ANGLES),
    "asin": (mp.asin, UNIT),
    "acos": (mp.acos, UNIT),
    "atan": (mp.atan, [ANY, between(-3, 3), SMALL]),
    "sinh": (mp.sinh, GROWTH),
    "cosh": (mp.cosh, GROWTH),
    "tanh": (mp.tanh, GROWTH),
    "asinh": (mp.asinh, [ANY, between(-3, 3), SMALL]),
    "acosh": (mp.acosh, [magnitudes(0, signs=(1,)), between(1, 3), near(1)]),
    "atanh": (mp.atanh, UNIT),
    "erf": (mp.erf, [between(-1, 1), between(-6, 6), magnitudes(high=0)]),
    "erfc": (mp.erfc, [between(-1, 2), between(-6, 28), SMALL]),
    "lgamma": (lambda x: mp.loggamma(x).real, GAMMAS + [POSITIVE]),
    "tgamma": (mp.gamma, GAMMAS),
    "j0": (lambda x: mp.besselj(0, x), WAVES),
    "j1": (lambda x: mp.besselj(1, x), WAVES),
    "y0": (lambda x: mp.bessely(0, x), WAVES),
    "y1": (lambda x: mp.bessely(1, x), WAVES),
    "pow": (mp.power, [large_power, pair(between(0, 10), between(-10, 10)), lambda: (SMALL(), random.randint(-9, 9))]),
    "atan2": (mp.atan2, POINTS),
    "hypot": (mp.hypot, POINTS),
}
TAKE_TWO = {"pow", "atan2", "hypot"}


def print_case(name, exact, arguments):
    in_c = getattr(libm, name)
    in_c.restype = ctypes.c_double
    nearest, rest = in_c(*map(ctypes.c_double, arguments)), 0.0
    if all(math.isfinite(value) and value != 0 for value in (*arguments, nearest)):
        result = exact(*map(mpf, arguments))
        nearest = float(result)
        rest = float((result - nearest) / math.ulp(nearest))
    print(*map(float, arguments), nearest, round(rest, 2))


for name, (exact, sources) in FUNCTIONS.items():
    print(name)
    random.seed(name)
    cases = list(itertools.product(PAIR_EDGES, repeat=2)) if name in TAKE_TWO else list(EDGES)
    cases += HARD_ANGLES if sources is ANGLES else []
    cases += [sources[i % len(sources)]() for i in range(int(sys.argv[1]))]
    for case in cases:
        print_case(name, exact, case if name in TAKE_TWO else (case,))
