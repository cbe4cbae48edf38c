"""Open files by number."""

from _core.runtime._files import _describe_error, _read, _write_all
from std._bridge import core_bytes, core_int, fail, from_core_int, from_core_text


comptime FileDescriptor = RawFileDescriptor
"""Another name for `RawFileDescriptor`."""


struct RawFileDescriptor(Equatable, TrivialRegisterPassable, Writer):
    """The number of an open file, such as `stdout`. It does not keep the file open."""

    var value: Int
    """The number."""

    @implicit
    @always_inline
    def __init__(out self, value: Int = 1):
        """Names a file by its number."""
        self.value = value

    @always_inline
    def __init__(out self, value: Int32):
        """Names a file by the number that C gives it."""
        self.value = Int(value)

    @always_inline
    def __init__(out self, file: FileHandle):
        """Names an open file."""
        self.value = file.handle

    def write_string(mut self, string: StringSpan):
        """Writes text. The program fails if it cannot."""
        self.write_bytes(string.as_bytes())

    def write_bytes(self, bytes: Span[Byte, _]):
        """Writes bytes. The program fails if it cannot."""
        var result = self._write(bytes)
        if result < 0:
            fail("Failed to write to file: " + _reason(result))

    def read_bytes(self, buffer: Span[mut=True, Byte, _]) raises -> Int:
        """Reads what is ready into `buffer`, and returns the count. From standard input that is at most a line."""
        var result = from_core_int(_read(core_int(self.value), core_bytes(buffer.unsafe_ptr()), core_int(len(buffer))))
        if result < 0:
            raise Error("Failed to read from file: ", _reason(result))
        return result

    def isatty(self) -> Bool:
        """Whether it is a terminal, which a program never has."""
        return False

    def _write(self, bytes: Span[Byte, _]) -> Int:
        return from_core_int(_write_all(core_int(self.value), core_bytes(bytes.unsafe_ptr()), core_int(len(bytes))))


def _reason(result: Int) -> String:
    """Words a host function's negative result."""
    return from_core_text(_describe_error(core_int(-result)))
