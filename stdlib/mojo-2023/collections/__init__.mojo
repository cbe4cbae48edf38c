"""Vectors, lists, dictionaries, sets and optional values."""

from builtin.traits import CollectionElement, KeyElement

from .dict import Dict
from .list import List
from .optional import Optional
from .set import Set
from .vector import DynamicVector, InlinedFixedVector, UnsafeFixedVector
