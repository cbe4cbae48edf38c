"""What an import from the library finds first in editions 24.6 and 25.7, whichever module it names."""

from std.collections.string.conversions import atof as _atof
from std.collections.string.conversions import atol as _atol
from std.collections.string_dict import StringDict as OwnedKwargsDict
from std.ffi import external_call
from std.format._utils import _WriteBufferStack
from std.memory.lifecycle import MaybeUninit as UnsafeMaybeUninitialized
from std.python import PythonObject
from std.reflection.location import SourceLocation as _SourceLocation
from std.reflection.location import source_location as __source_location
from std.sys.info import _current_target
from std.sys.info import align_of as alignof
from std.sys.info import bit_width_of as bitwidthof
from std.sys.info import simd_bit_width as simdbitwidth
from std.sys.info import simd_byte_width as simdbytewidth
from std.sys.info import simd_width_of as simdwidthof
from std.sys.info import size_of as sizeof
from std.time.time import perf_counter_ns as now
from std.utils import StaticTuple
from std.utils.index import IndexList as StaticIntTuple

from .abort import abort
from .bytes import _calc_initial_buffer_size, _is_valid_utf8, _isspace, _simd_apply, _uint, isdigit, islower, isprintable, isupper
from .codings import b16decode, b64decode
from .collections import InlineArray, List, VariadicListMem, VariadicPack
from .early_pointer import Pointer
from .conversions import bool, float, hash, int, len, repr, str
from .files import remove, unlink
from .globals import _Global
from .indices import Index, IndexList, unroll
from .inline_lists import InlinedFixedVector, InlineList
from .locations import __call_location
from .numbers import *
from .object import Attr, object
from .origins import *
from .pointers import DTypePointer, LegacyPointer
from .pointers import destroy_pointee, initialize_pointee_copy, initialize_pointee_move, move_from_pointee, move_pointee
from .pointers import LegacyUnsafePointer, OpaquePointer, Reference, UnsafePointer, parallel_memcpy
from .streams import InlineString, WritableVariadicPack, _fdopen, _write_float
from .string_ref import StringRef
from .targets import *
from .targets import _current_arch, _triple_attr
from .traits import *
