"""Tests that a property holds for many random values."""

from .random import Rng
from .runner import PropTest, PropTestConfig
from .strategy import Strategy
