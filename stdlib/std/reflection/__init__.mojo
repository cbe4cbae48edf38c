"""Questions about types, at compile time."""

from .reflect import reflect
