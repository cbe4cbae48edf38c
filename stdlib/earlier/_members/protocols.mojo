"""Today's methods for the structs that have only those of their own time, and the other way round."""

from std._bridge import fail
from std.hash import Hasher


@__by_shape
trait _HasStr:
    def __str__(self) -> String:
        ...


@__by_shape
trait _HasRaisingStr:
    def __str__(self) raises -> String:
        ...


@__by_shape
trait _HasRepr:
    def __repr__(self) -> String:
        ...


@__by_shape
trait _HasFormatTo:
    def format_to(self, mut writer: String):
        ...


@__by_shape
trait _HasWriteBytes:
    def write_bytes(mut self, bytes: Span[Byte, _]):
        ...


@__by_shape
trait _HashesToUInt:
    def __hash__(self) -> UInt:
        ...


@__by_shape
trait _HashesToInt:
    def __hash__(self) -> Int:
        ...


@__extension(Writable)
struct WritableMembers:
    @__fallback
    def __str__(self) -> String:
        return String(self)

    @__fallback
    def __repr__(self) -> String:
        return repr(self)

    @__fallback
    def write_to(
        self, mut writer: Some[Writer]
    ) where conforms_to(Self, _HasRaisingStr) or conforms_to(Self, _HasFormatTo):
        comptime if conforms_to(Self, _HasFormatTo):
            var text = String()
            self.format_to(text)
            writer.write_string(text)
        elif conforms_to(Self, _HasStr):
            writer.write_string(self.__str__())
        elif conforms_to(Self, _HasRaisingStr):
            try:
                writer.write_string(self.__str__())
            except error:
                fail(String("'__str__' raised an error: ", error))

    @__fallback
    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self, _HasRepr):
        writer.write_string(self.__repr__())


@__extension(Writer)
struct WriterMembers:
    @__fallback
    def write_bytes(mut self, bytes: Span[Byte, _]):
        self.write_string(StringSpan(unsafe_from_utf8=bytes))

    @__fallback
    def write_string(mut self, string: StringSpan) where conforms_to(Self, _HasWriteBytes):
        self.write_bytes(string.as_bytes())


@__extension(Hashable)
struct HashableMembers:
    @__fallback
    def __hash__[
        H: Hasher
    ](self, mut hasher: H) where conforms_to(Self, _HashesToUInt) or conforms_to(Self, _HashesToInt):
        comptime if conforms_to(Self, _HashesToUInt):
            hasher.update(self.__hash__())
        elif conforms_to(Self, _HashesToInt):
            hasher.update(self.__hash__())

    @__fallback
    def __hash__(self) -> UInt:
        return UInt(hash(self))


@__by_shape
trait _IndexesAsInt:
    def __index__(self) -> Int:
        ...


@__by_shape
trait _IndexesAsRaw:
    def __index__(self) -> __mlir_type.index:
        ...


@__extension(Indexer)
struct IndexerMembers(Copyable):
    @__fallback
    @always_inline
    def __mlir_index__(self) -> __mlir_type.index where conforms_to(Self, _IndexesAsInt) or conforms_to(Self, _IndexesAsRaw):
        comptime if conforms_to(Self, _IndexesAsInt):
            return self.__index__().__mlir_index__()
        else:
            comptime assert conforms_to(Self, _IndexesAsRaw)
            return self.__index__()
