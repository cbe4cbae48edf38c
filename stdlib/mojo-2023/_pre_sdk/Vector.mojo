"""What `collections.vector` was called before the first SDK."""

from collections.vector import DynamicVector, InlinedFixedVector, UnsafeFixedVector
