"""The earlier home of `Pointer`."""

from .alloc import alloc
from .pointer import *
