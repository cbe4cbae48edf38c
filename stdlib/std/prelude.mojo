"""The names that need no import."""

from std.builtin.bool import Bool, Boolable, all, any
from std.builtin.breakpoint import breakpoint
from std.builtin.builtin_slice import ContiguousSlice, Slice, StridedSlice, slice
from std.builtin.comparable import Comparable, Equatable
from std.builtin.constrained import constrained
from std.builtin.debug_assert import debug_assert
from std.builtin.dtype import DType
from std.builtin.enum_like import EnumLike
from std.builtin.error import Error
from std.builtin.float_literal import FloatLiteral
from std.builtin.floatable import Floatable, FloatableRaising
from std.builtin.identifiable import Identifiable
from std.builtin.inline_level import InlineLevel
from std.builtin.int import Indexer, Int, Intable, IntableRaising, index
from std.builtin.int_literal import IntLiteral
from std.builtin.len import Sized, SizedRaising, len
from std.builtin.math import Absable, Powable, Roundable, abs, divmod, max, min, pow, round
from std.builtin.range import range
from std.builtin.rebind import downcast, rebind, rebind_var, trait_downcast, trait_downcast_var
from std.builtin.reversed import reversed
from std.builtin.simd import (
    SIMD,
    BFloat16,
    Byte,
    Float4_e2m1fn,
    Float6_e2m3fn,
    Float6_e3m2fn,
    Float8_e3m4,
    Float8_e4m3fn,
    Float8_e4m3fnuz,
    Float8_e5m2,
    Float8_e5m2fnuz,
    Float8_e8m0fnu,
    Float16,
    Float32,
    Float64,
    Int8,
    Int16,
    Int32,
    Int64,
    Int128,
    Int256,
    Scalar,
    SIMDLength,
    UInt,
    UInt8,
    UInt16,
    UInt32,
    UInt64,
    UInt128,
    UInt256,
)
from std.builtin.sort import partition, sort
from std.builtin.string_literal import StringLiteral
from std.builtin.swap import swap
from std.builtin.tuple import Tuple
from std.builtin.type_aliases import *
from std.builtin.value import *
from std.builtin.variadics import Variadic, VariadicList, VariadicListMem, VariadicPack
from std.collections.array import Array, InlineArray
from std.collections.dict import Dict, KeyElement
from std.collections.list import List
from std.collections.optional import Optional
from std.collections.string.codepoint import Codepoint
from std.collections.string.conversions import ascii, atof, atol, chr, ord
from std.collections.string.string import String
from std.collections.string.string_span import StaticString, StringSlice, StringSpan
from std.format.radix import bin, hex, oct
from std.format.stringable import Representable, Stringable
from std.format.writable import Writable, Writer, repr
from std.hash.hash import Hashable, hash, hash_bytes
from std.io.file import FileHandle, open
from std.io.file_descriptor import FileDescriptor, RawFileDescriptor
from std.io.input import input
from std.io.io import print
from std.iter.adapters import enumerate, zip
from std.iter.protocol import Iterable, IterableOwned, Iterator, StopIteration, iter, next
from std.iter.transforms import filter, map
from std.memory.address_space import AddressSpace
from std.memory.alloc import alloc
from std.memory.pointer import (
    ImmOpaquePointer,
    ImmPointer,
    ImmutOpaquePointer,
    ImmutPointer,
    ImmutUnsafePointer,
    MutOpaquePointer,
    MutPointer,
    MutUnsafePointer,
    OpaquePointer,
    OptionalPointer,
    Pointer,
    UnsafePointer,
)
from std.memory.span import ImmSpan, ImmutSpan, MutSpan, Span
from std.reflection.reflect import reflect
