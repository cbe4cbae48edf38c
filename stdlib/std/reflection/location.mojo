"""Places in source files, for messages that point at the line which caused them."""

from std._bridge import from_raw_index


struct SourceLocation(TrivialRegisterPassable, Writable):
    """A file, a line and a column. A call is located at its opening bracket."""

    var _line: Int
    var _column: Int
    var _file_name: StaticString

    @always_inline
    def __init__(out self, line: Int, col: Int, file_name: StaticString):
        """Names a place."""
        self._line = line
        self._column = col
        self._file_name = file_name

    @always_inline
    def line(self) -> Int:
        """Returns the line, counting from 1. It is 0 for a call through a pointer or at compile time."""
        return self._line

    @always_inline
    def column(self) -> Int:
        """Returns the column, counting from 1."""
        return self._column

    @always_inline
    def file_name(self) -> StaticString:
        """Returns the file's path in its project."""
        return self._file_name

    @no_inline
    def prefix[T: Writable](self, msg: T) -> String:
        """Returns the message after `At file:line:column: `."""
        return String("At ", self, ": ", msg)

    def write_to(self, mut writer: Some[Writer]):
        """Writes `file:line:column`."""
        writer.write(self._file_name, ":", self._line, ":", self._column)


@always_inline
def source_location() -> SourceLocation:
    """Returns the place of this call."""
    return call_location()


@always_inline
def call_location[*, inline_count: Int = 1]() -> SourceLocation:
    """Returns where the function that calls this was called. That function must be `@always_inline`.

    With an `inline_count` of 2 it is where that function's caller was called, and so on.

    ```mojo
    from std.reflection import call_location

    @always_inline
    def log(message: String):
        print(call_location().prefix(message))

    log("here")
    ```

    ```output
    At ...:4: here
    ```
    """
    comptime depth = inline_count + 1
    return SourceLocation(
        from_raw_index(__mlir_op.`kindling.caller_line`[depth=depth]()),
        from_raw_index(__mlir_op.`kindling.caller_column`[depth=depth]()),
        __mlir_op.`kindling.caller_file`[depth=depth](),
    )
