"""What `builtin.int` was called before the first SDK."""

from builtin.int import Int
