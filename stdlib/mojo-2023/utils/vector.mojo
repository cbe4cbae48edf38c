"""Where the vectors were before `collections.vector`."""

from collections.vector import DynamicVector, InlinedFixedVector, UnsafeFixedVector
