"""What `math.polynomial` was called before the first SDK."""

from math.polynomial import *
