"""What `utils.static_tuple` was called before the first SDK."""

from utils.static_tuple import StaticTuple
