"""What `math.limit` was called before the first SDK."""

from math.limit import *
