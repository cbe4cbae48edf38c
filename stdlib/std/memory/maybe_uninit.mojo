"""Room for a value that may not be there."""

from .lifecycle import MaybeUninit, UnsafeMaybeUninit
