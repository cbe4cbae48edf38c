"""What `math.bit` was called before the first SDK."""

from math.bit import *
