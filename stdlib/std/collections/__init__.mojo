"""Containers."""

from .array import Array, InlineArray
from .dict import Dict, DictEntry, KeyElement
from .list import List
from .optional import Optional
from .set import Set
from .string_dict import StringDict
