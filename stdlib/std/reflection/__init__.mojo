"""Questions about types, at compile time."""

from .location import SourceLocation, call_location, source_location
from .reflect import reflect
