"""Pointers, views and allocation."""

from .alloc import Allocation, Layout, alloc, dealloc, unsafe_alloc
from .memory import memcmp, memcpy, memset, memset_zero, stack_allocation, unsafe_memcmp, unsafe_memcpy, unsafe_memset, unsafe_memset_zero
from .pointer import OpaquePointer, Pointer, UnsafePointer
from .span import Span
from .unsafe import bitcast, pack_bits
