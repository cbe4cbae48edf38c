"""What `List.strategy` gives."""

from std.testing.prop.random import Rng
from std.testing.prop.strategy import Strategy


@fieldwise_init
struct _ListStrategy[S: Strategy](Strategy):
    comptime Value = List[Self.S.Value]

    var elements: Self.S
    var min_len: Int
    var max_len: Int

    def value(mut self, mut rng: Rng) raises -> Self.Value:
        var list = Self.Value()
        for _ in range(rng._length(self.min_len, self.max_len)):
            list.append(self.elements.value(rng))
        return list^
