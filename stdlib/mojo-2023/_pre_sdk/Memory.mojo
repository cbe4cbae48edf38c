"""What `memory.memory` was called before the first SDK."""

from memory.memory import memcmp, memcpy, memset, memset_zero, stack_allocation
