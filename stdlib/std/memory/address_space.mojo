"""The kinds of memory that a GPU tells apart."""


struct AddressSpace(Equatable, Intable, TrivialRegisterPassable, Writable):
    """Names a kind of memory. Here all are the same, so a pointer's type does not record it."""

    comptime GENERIC = Self(0)
    """Ordinary memory."""
    comptime GLOBAL = Self(1)
    """What all of a GPU's threads reach."""
    comptime SHARED = Self(3)
    """What the threads of one block share."""
    comptime CONSTANT = Self(4)
    """What a GPU only reads."""
    comptime LOCAL = Self(5)
    """What one thread has to itself."""
    comptime SHARED_CLUSTER = Self(7)
    """What the blocks of one cluster share."""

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
        elif self == Self.GLOBAL:
            writer.write("AddressSpace.GLOBAL")
        elif self == Self.SHARED:
            writer.write("AddressSpace.SHARED")
        elif self == Self.CONSTANT:
            writer.write("AddressSpace.CONSTANT")
        elif self == Self.LOCAL:
            writer.write("AddressSpace.LOCAL")
        elif self == Self.SHARED_CLUSTER:
            writer.write("AddressSpace.SHARED_CLUSTER")
        else:
            writer.write("AddressSpace(", self._value, ")")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        self.write_to(writer)
