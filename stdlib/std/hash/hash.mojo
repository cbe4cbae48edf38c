"""The traits of hashing, and the default hasher."""


trait Hasher:
    """It turns a stream of numbers and bytes into a hash."""

    def __init__(out self):
        """Starts a hash."""
        ...

    def _update_with_bytes(mut self, data: Span[Byte, _]):
        ...

    def _update_with_simd(mut self, value: SIMD[_, _]):
        ...

    @always_inline
    def update(mut self, value: Some[Hashable]):
        """Adds a value."""
        value.__hash__(self)

    def finish(var self) -> UInt64:
        """Returns the hash."""
        ...


trait Hashable:
    """Its values can be hashed. Unless it says how, their fields are."""

    def __hash__[H: Hasher](self, mut hasher: H):
        """Adds the value to a hash."""
        comptime for i in range(len(__field_types(Self))):
            comptime assert conforms_to(__field_types(Self)[i], Hashable), "to derive a hash, every field must be Hashable"
            __field_at(self, i).__hash__(hasher)


struct _Mixer(Hasher, TrivialRegisterPassable):
    var state: UInt64

    @always_inline
    def __init__(out self):
        self.state = 0x243F6A8885A308D3

    @always_inline
    def mix(mut self, word: UInt64):
        var product = (self.state ^ word) * 0x9E3779B97F4A7C15
        self.state = product ^ (product >> 32)

    def _update_with_bytes(mut self, data: Span[Byte, _]):
        var whole = len(data) & ~7
        for at in range(0, whole, 8):
            self.mix((data.unsafe_ptr() + at).unsafe_bitcast[UInt64]()[])
        var rest = UInt64(len(data))
        for at in range(whole, len(data)):
            rest = rest << 8 | UInt64(data.unsafe_get(at))
        self.mix(rest)

    @always_inline
    def _update_with_simd(mut self, value: SIMD[_, _]):
        for i in range(value.size):
            comptime if value.dtype.is_floating_point():
                # Adding zero makes the two zeros, which are equal, one.
                var number = Float64(value[i]) + 0
                self.mix(Pointer(to=number).unsafe_bitcast[UInt64]()[])
            else:
                self.mix(UInt64(value[i]))

    @always_inline
    def finish(var self) -> UInt64:
        self.mix(0)
        return self.state


comptime default_hasher = _Mixer
"""The hasher of `hash`, `Dict` and `Set`."""


@always_inline
def hash[T: Hashable, //, HasherType: Hasher = default_hasher](hashable: T) -> UInt64:
    """Returns the hash of a value."""
    var hasher = HasherType()
    hashable.__hash__(hasher)
    return hasher^.finish()
