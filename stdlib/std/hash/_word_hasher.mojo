"""The hashers of the library, which take 64 bits at a step."""

from std.memory.memory import _size_of

from .hasher import Hasher


trait _WordHasher(Defaultable, Hasher, TrivialRegisterPassable):
    def _mix(mut self, word: UInt64):
        ...


@always_inline
def _mix_lanes(mut hasher: Some[_WordHasher], value: SIMD[_, _]):
    comptime lane_bytes = _size_of[Scalar[value.dtype]]()
    for i in range(value.size):
        comptime if value.dtype.is_floating_point():
            # The two zeros are equal, and so must hash alike.
            hasher._mix(UInt64(value[i].to_bits()) if value[i] != 0 else UInt64(0))
        elif lane_bytes < 8:
            hasher._mix(UInt64(value[i]) & UInt64((1 << (8 * lane_bytes)) - 1))
        else:
            comptime for word in range(lane_bytes // 8):
                hasher._mix(UInt64(value[i] >> Scalar[value.dtype](64 * word)))


@__usual
struct Mixer(_WordHasher):
    """Multiplies, and folds the high half down. It is fast and repeatable, and not cryptographic."""

    var _state: UInt64

    @always_inline
    def __init__(out self):
        self._state = 0x243F6A8885A308D3

    @always_inline
    def _mix(mut self, word: UInt64):
        var product = (self._state ^ word) * 0x9E3779B97F4A7C15
        self._state = product ^ (product >> 32)

    def _update_with_bytes(mut self, data: Span[Byte, _]):
        var whole = len(data) & ~7
        for at in range(0, whole, 8):
            self._mix(data.unsafe_ptr().unsafe_offset(at).unsafe_bitcast[UInt64]()[])
        var rest = UInt64(len(data))
        for at in range(whole, len(data)):
            rest = rest << 8 | UInt64(data.unsafe_get(at))
        self._mix(rest)

    @always_inline
    def _update_with_simd(mut self, value: SIMD[_, _]):
        _mix_lanes(self, value)

    @always_inline
    def finish(var self) -> UInt64:
        self._mix(0)
        return self._state


struct Fnv1a(_WordHasher):
    """The 64-bit hash of Fowler, Noll and Vo, in which a number counts as one byte."""

    var _state: UInt64

    def __init__(out self):
        self._state = 0xCBF29CE484222325

    @always_inline
    def _mix(mut self, word: UInt64):
        self._state = (self._state ^ word) * 0x100000001B3

    def _update_with_bytes(mut self, data: Span[Byte, _]):
        for byte in data:
            self._mix(UInt64(byte))

    def _update_with_simd(mut self, value: SIMD[_, _]):
        _mix_lanes(self, value)

    def finish(var self) -> UInt64:
        return self._state
