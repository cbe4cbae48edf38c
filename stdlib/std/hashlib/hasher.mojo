"""The earlier name of `std.hash.hasher`."""

from std.hash.hasher import Hasher, default_comp_time_hasher, default_hasher
