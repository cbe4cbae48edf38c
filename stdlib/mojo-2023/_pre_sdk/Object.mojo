"""What `builtin.object` was called before the first SDK."""

from builtin.object import Attr, object
