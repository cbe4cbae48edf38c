"""The thread pool, and the library's link to its host."""

from .llcl import Runtime, num_cores
