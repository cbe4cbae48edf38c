"""What `builtin.dtype` was called before the first SDK."""

from builtin.dtype import DType
