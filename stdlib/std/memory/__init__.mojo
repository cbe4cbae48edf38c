"""Pointers, views and allocation."""

from .address_space import AddressSpace
from .alloc import Alignment, Allocation, Layout, ManagedAllocation, ThinAllocation, alloc, dealloc, unsafe_alloc
from .arc_pointer import ArcPointer, WeakPointer
from .lifecycle import *
from .memory import *
from .owned_pointer import OwnedPointer
from .pointer import *
from .span import ImmSpan, MutSpan, Span
from .unsafe import bitcast, pack_bits
