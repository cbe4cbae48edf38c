"""The kinds of memory that a GPU tells apart."""


struct AddressSpace(Equatable, Intable, TrivialRegisterPassable, Writable):
    """Names a kind of memory. Here all are the same, so a pointer's type does not record it."""

    comptime GENERIC = Self(0)
    """Ordinary memory."""

    var _value: Int

    @always_inline("builtin")
    def __init__(out self, value: Int):
        """Names it by its number."""
        self._value = value

    @always_inline("builtin")
    def value(self) -> Int:
        """Returns its number."""
        return self._value

    @always_inline("builtin")
    def __int__(self) -> Int:
        return self._value

    def __is__(self, other: Self) -> Bool:
        return self == other

    def __isnot__(self, other: Self) -> Bool:
        return self != other

    def write_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        if self == Self.GENERIC:
            writer.write("AddressSpace.GENERIC")
        else:
            writer.write("AddressSpace(", self._value, ")")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        self.write_to(writer)
