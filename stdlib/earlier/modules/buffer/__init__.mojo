"""Views of numbers in several dimensions."""

from .buffer import Buffer, NDBuffer, _compute_ndbuffer_offset, partial_simd_load, partial_simd_store
from .dimlist import Dim, DimList
