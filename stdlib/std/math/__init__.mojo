"""Mathematical functions and constants."""

from .constants import e, log2e, pi, tau
from .math import *
