"""Loop transformations, parallelism, reductions and sorting."""

from .functional import *
from .reduction import all_true, any_true, argmax, argmin, cumsum, map_reduce, max, mean, min, none_true
from .reduction import product, reduce, sum, variance
from .sort import partition, sort
