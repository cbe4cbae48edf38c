"""What `algorithm.sort` was called before the first SDK."""

from algorithm.sort import *
