"""Hashing."""

from .hash import Hashable, Hasher, default_hasher, hash
