"""The names that need no import in editions 24.6 and 25.7."""

from std.memory import memcmp, memcpy, memset, memset_zero
from std.prelude import *
from std.sys.info import align_of as alignof
from std.sys.info import bit_width_of as bitwidthof
from std.sys.info import simd_width_of as simdwidthof
from std.sys.info import size_of as sizeof

from .bytes import isdigit, islower, isprintable, isupper
from .collections import InlineArray, List, ListLiteral, VariadicListMem, VariadicPack
from .early_names import *
from .early_pointer import Pointer
from .conversions import Char, bool, float, hash, int, len, repr, str
from .math import round
from .numbers import Float8e4m3, Float8e4m3fnuz, Float8e5m2, Float8e5m2fnuz
from .object import Attr, object
from .origins import *
from .pointers import DTypePointer, LegacyPointer
from .pointers import destroy_pointee, initialize_pointee_copy, initialize_pointee_move, move_from_pointee, move_pointee
from .pointers import OpaquePointer, Reference, UnsafePointer
from .string_ref import StringRef
from .traits import *
from .traits import KeyElement, Representable, Stringable
