"""Mathematical functions. Those that take a `SIMD` value work lane by lane."""

from .math import *
