"""Complex numbers."""

from math import abs

from .complex import ComplexFloat32, ComplexFloat64, ComplexSIMD
