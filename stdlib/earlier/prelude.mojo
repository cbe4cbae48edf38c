"""The names that need no import in editions 24.6 and 25.7."""

from std.prelude import *

from .conversions import bool, float, int, len, repr, str
from .origins import *
from .pointers import OpaquePointer, Reference, UnsafePointer
from .traits import *
