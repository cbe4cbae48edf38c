"""What `builtin.error` was called before the first SDK."""

from builtin.error import Error
