"""The three files that are always open."""

from .file_descriptor import RawFileDescriptor

comptime stdin = RawFileDescriptor(0)
"""Standard input."""
comptime stdout = RawFileDescriptor(1)
"""Standard output."""
comptime stderr = RawFileDescriptor(2)
"""Standard error."""
