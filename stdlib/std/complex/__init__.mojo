"""Complex numbers."""

from .complex import ComplexFloat32, ComplexFloat64, ComplexScalar, ComplexSIMD, abs
