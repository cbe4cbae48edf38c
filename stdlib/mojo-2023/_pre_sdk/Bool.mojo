"""What `builtin.bool` was called before the first SDK."""

from builtin.bool import Bool
