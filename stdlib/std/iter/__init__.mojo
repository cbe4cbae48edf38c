"""Iterators."""

from .adapters import enumerate, zip
from .protocol import Iterable, IterableOwned, Iterator, StopIteration, iter, next
from .transforms import chain, empty, filter, map, once, peekable
