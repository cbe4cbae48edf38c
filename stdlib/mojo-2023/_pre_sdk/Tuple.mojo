"""What `builtin.tuple` was called before the first SDK."""

from builtin.tuple import Tuple
