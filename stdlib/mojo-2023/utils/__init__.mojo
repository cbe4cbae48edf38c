"""Small general-purpose types."""

from .index import Index, StaticIntTuple
from .list import Dim, DimList
from .loop import unroll
from .static_tuple import StaticTuple
from .variant import Variant
from .vector import DynamicVector, InlinedFixedVector, UnsafeFixedVector
