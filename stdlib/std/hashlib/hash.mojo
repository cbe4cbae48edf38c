"""The earlier name of `std.hash.hash`."""

from std.hash.hash import Hashable, hash, hash_bytes
