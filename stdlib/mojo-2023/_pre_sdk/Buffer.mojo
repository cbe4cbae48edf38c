"""What `memory.buffer` was called before the first SDK."""

from memory.buffer import *
