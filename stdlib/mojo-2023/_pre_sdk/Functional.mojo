"""What `algorithm.functional` was called before the first SDK."""

from algorithm.functional import *
