"""What `algorithm.reduction` was called before the first SDK."""

from algorithm.reduction import *
