"""What `memory.unsafe` was called before the first SDK."""

from memory.unsafe import DTypePointer, Pointer
