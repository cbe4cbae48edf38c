"""What `math` was called before the first SDK."""

from math import *
from math.limit import max_finite, max_or_inf, min_finite, min_or_neginf
