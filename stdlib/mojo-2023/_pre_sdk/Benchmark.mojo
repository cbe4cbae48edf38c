"""What `benchmark` was called before the first SDK."""

from benchmark import *
