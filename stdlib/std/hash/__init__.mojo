"""Hashing."""

from .hash import Hashable, hash, hash_bytes
from .hasher import Hasher, default_comp_time_hasher, default_hasher
