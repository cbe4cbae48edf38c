"""What `String.ascii_strategy` and `String.utf8_strategy` give."""

from std.testing.prop.random import Rng
from std.testing.prop.strategy import Strategy

comptime _FIRST_SURROGATE = 0xD800
comptime _SURROGATE_COUNT = 0x800


@fieldwise_init
struct _StringStrategy(Copyable, Strategy):
    comptime Value = String

    var min_len: Int
    var max_len: Int
    var unicode: Bool
    var only_printable: Bool

    def value(mut self, mut rng: Rng) raises -> String:
        var text = String()
        for _ in range(rng._length(self.min_len, self.max_len)):
            text += chr(self._code_point(rng))
        return text

    def _code_point(self, mut rng: Rng) raises -> Int:
        if self.unicode and rng.rand_bool():
            var code = rng.rand_int(min=0x80, max=(0xFFFF if rng.rand_bool() else 0x10FFFF) - _SURROGATE_COUNT)
            return code if code < _FIRST_SURROGATE else code + _SURROGATE_COUNT
        return rng.rand_int(min=0x20, max=0x7E) if self.only_printable else rng.rand_int(min=0, max=0x7F)
