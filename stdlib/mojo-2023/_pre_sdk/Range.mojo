"""What `builtin.range` was called before the first SDK."""

from builtin.range import range
