"""Pseudo-random numbers. They are not fit for cryptography."""

from .random import rand, randint, randn, randn_float64, random_float64, random_si64, random_ui64, seed
