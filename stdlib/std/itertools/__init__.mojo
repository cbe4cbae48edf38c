"""More ways to make iterators."""

from .slicing import drop, drop_while, take, take_while
from .sources import count, cycle, product, repeat
