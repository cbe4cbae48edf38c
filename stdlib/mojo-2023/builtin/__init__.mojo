"""The prelude: every name here is visible in every program without an import."""

from collections.list import List
from collections.vector import DynamicVector, InlinedFixedVector, UnsafeFixedVector
from math import abs, max, min
from memory.anypointer import AnyPointer
from memory.buffer import Buffer, NDBuffer
from memory.memory import memcmp, memcpy, memset, memset_zero
from memory.unsafe import DTypePointer, Pointer, Reference
from os.atomic import Atomic
from pathlib import Path
from python.object import PythonObject
from sys.ffi import external_call
from sys.info import alignof, simdwidthof, sizeof
from utils.index import StaticIntTuple
from utils.list import Dim, DimList
from utils.loop import unroll
from utils.static_tuple import StaticTuple

from .bool import Bool, bool
from .builtin_list import KeywordArguments, VariadicList, VariadicListMem
from .builtin_slice import Slice, slice
from .characters import chr, isdigit, islower, isspace, isupper, ord
from .constrained import constrained
from .debug_assert import debug_assert
from .dtype import DType
from .error import Error
from .file import FileHandle, input, open
from .float_literal import FloatLiteral
from .hash import hash
from .int import Int, int
from .int_literal import IntLiteral
from .io import print, print_no_newline, put_new_line
from .len import len
from .number_text import atof, atol, bin, hex, oct
from .object import Attr, object
from .range import range, reversed
from .rebind import rebind
from .simd import (
    SIMD,
    BFloat16,
    Float16,
    Float32,
    Float64,
    Int8,
    Int16,
    Int32,
    Int64,
    Scalar,
    UInt8,
    UInt16,
    UInt32,
    UInt64,
)
from .str import str
from .string import String
from .string_literal import StringLiteral
from .stringref import StringRef
from .swap import swap
from .traits import (
    Boolable,
    CollectionElement,
    Comparable,
    Copyable,
    Destructable,
    EqualityComparable,
    Hashable,
    Intable,
    IntableRaising,
    KeyElement,
    Movable,
    Sized,
    SizedRaising,
    Stringable,
    StringableRaising,
)
from .tuple import ListLiteral, Tuple
