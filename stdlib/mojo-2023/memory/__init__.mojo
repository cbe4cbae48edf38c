"""Pointers, buffers and operations on raw memory."""

from .anypointer import AnyPointer
from .buffer import Buffer, NDBuffer
from .memory import memcmp, memcpy, memset, memset_zero, stack_allocation
from .unsafe import DTypePointer, Pointer, Reference, bitcast
