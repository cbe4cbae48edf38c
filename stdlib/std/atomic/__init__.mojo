"""Numbers that threads can share."""

from .atomic import Atomic, Consistency, Ordering, fence
