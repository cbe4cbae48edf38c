"""Containers."""

from .array import Array, InlineArray
from .binary_heap import BinaryHeap
from .bitset import BitSet
from .counter import Counter
from .deque import Deque
from .dict import Dict, DictEntry, KeyElement
from .interval import Interval, IntervalTree
from .linked_list import LinkedList
from .list import List
from .optional import Optional, OptionalReg
from .set import Set
from .span import ImmSpan, MutSpan, Span
from .string_dict import StringDict
