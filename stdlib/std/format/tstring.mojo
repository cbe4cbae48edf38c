"""What `t"…"` makes."""


@__view
struct TString[*Ts: Writable](TrivialRegisterPassable, Writable):
    """Refers to its parts, and writes them when it is written."""

    var _parts: VariadicPack[*Self.Ts]

    def write_to(self, mut writer: Some[Writer]):
        """Writes the parts, one after another."""
        comptime for i in range(len(Self.Ts)):
            self._parts[i].write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes."""
        String(self).write_repr_to(writer)
