"""What an import from the library finds first in editions 24.6 and 25.7, whichever module it names."""

from std.sys.info import _current_target
from std.sys.info import align_of as alignof
from std.sys.info import bit_width_of as bitwidthof
from std.sys.info import simd_bit_width as simdbitwidth
from std.sys.info import simd_byte_width as simdbytewidth
from std.sys.info import simd_width_of as simdwidthof
from std.sys.info import size_of as sizeof
from std.time.time import perf_counter_ns as now
from std.utils.index import IndexList as StaticIntTuple

from .conversions import bool, float, int, len, repr, str
from .origins import *
from .pointers import LegacyUnsafePointer, OpaquePointer, Reference, UnsafePointer
from .traits import *
