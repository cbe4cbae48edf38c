"""Reading and writing helpers that programs of the time imported, although some were private."""

from std.format._float import write_float as _write_float

comptime InlineString = String


struct _fdopen[mode: StaticString = "a"](TrivialRegisterPassable):
    var _file: RawFileDescriptor

    def __init__(out self, file: RawFileDescriptor):
        self._file = file

    def __enter__(self) -> Self:
        return self

    def readline(self) raises -> String:
        return self.read_until_delimiter("\n")

    def read_until_delimiter(self, delimiter: StringSpan) raises -> String:
        var bytes = List[Byte]()
        var next: List[Byte] = [0]
        while self._file.read_bytes(next) == 1:
            if Int(next[0]) == ord(delimiter):
                return String(unsafe_from_utf8=bytes)
            bytes.append(next[0])
        if not bytes:
            raise Error("EOF")
        return String(unsafe_from_utf8=bytes)


@__view
struct WritableVariadicPack[*Ts: Writable](Writable):
    """Writes the values of a pack, one after another."""

    var _values: VariadicPack[*Self.Ts]

    def __init__(out self, values: VariadicPack[*Self.Ts]):
        """Refers to the values."""
        self._values = values

    def write_to(self, mut writer: Some[Writer]):
        """Writes the values."""
        comptime for i in range(len(Self.Ts)):
            self._values[i].write_to(writer)
