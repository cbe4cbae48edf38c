"""What turns bytes into a hash."""

from std.memory.memory import _size_of

from ._word_hasher import Fnv1a, Mixer

comptime default_hasher = Mixer
"""The hasher of `hash`, `Dict` and `Set`."""
comptime default_comp_time_hasher = Fnv1a
"""A simpler hasher, whose results are the same everywhere."""


trait Hasher:
    """It turns a stream of bytes into a hash. It writes `finish`, and `update` for a span of bytes."""

    def __init__(out self):
        """Starts a hash."""
        ...

    @__rests_on("_update_with_bytes")
    @always_inline
    def update(mut self, data: Span[Byte, _]):
        """Adds bytes."""
        self._update_with_bytes(data)

    @__fallback
    @always_inline
    def update(mut self, value: Some[Hashable]):
        """Adds a value, as `value.__hash__(hasher)` does."""
        value.__hash__(self)

    @always_inline
    def _update_with_bytes(mut self, data: Span[Byte, _]):
        """Hashers for Mojo 1.0 and earlier write this instead of `update`."""
        self.update(data)

    def _update_with_simd(mut self, value: SIMD[_, _]):
        var lanes = value
        var bytes = Pointer(to=lanes).unsafe_bitcast[Byte]()
        self._update_with_bytes(Span(unsafe_ptr=bytes, length=_size_of[type_of(value)]()))

    def finish(var self) -> UInt64:
        """Returns the hash."""
        ...
