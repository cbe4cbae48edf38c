"""What `math.limit` was called before the first SDK."""

from math import isnan, nan
from math.limit import *
from math.numerics import FPUtils
