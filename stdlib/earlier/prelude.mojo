"""The names that need no import in editions 24.6 and 25.7."""

from std.prelude import *

from .bytes import isdigit, islower, isprintable, isupper
from .collections import InlineArray, List, ListLiteral, VariadicListMem, VariadicPack
from .conversions import bool, float, hash, int, len, repr, str
from .math import round
from .object import Attr, object
from .origins import *
from .pointers import OpaquePointer, Reference, UnsafePointer
from .traits import *
from .traits import KeyElement
