"""Printing."""

from _core.runtime._host import _write
from std._bridge import core_bytes, core_int
from std.collections.string._text import MutBytes, Text
from std.memory.memory import stack_allocation

from .file_descriptor import RawFileDescriptor

comptime _LINE_BYTES = 4096


@no_inline
def _write_to_host(descriptor: Int, text: StringSpan):
    _write(core_int(descriptor), core_bytes(text.unsafe_ptr()), core_int(text.byte_length()))


@fieldwise_init
struct _Line(TrivialRegisterPassable, Writer):
    """Gathers text on the stack, so that printing needs no allocator."""

    var start: MutBytes
    var length: Int

    @no_inline
    def write_string(mut self, string: StringSpan):
        var text = string._text()
        if self.length + text.length > _LINE_BYTES:
            self.flush()
        if text.length > _LINE_BYTES:
            _write_to_host(1, string)
        else:
            self.length += text.copy_to(self.start.unsafe_offset(self.length))

    @always_inline
    def flush(mut self):
        _write(core_int(1), core_bytes(self.start), core_int(self.length))
        self.length = 0


@no_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False):
    """Writes the values, with `sep` between them and `end` after them.

    Up to 4 KB are written at once, so the lines of different threads do not mix.
    """
    var line = _Line(stack_allocation[_LINE_BYTES, Byte](), 0)
    comptime for i in range(values.__len__()):
        comptime if i > 0:
            line.write_string(sep)
        values[i].write_to(line)
    line.write_string(end)
    line.flush()


@no_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: RawFileDescriptor):
    """Writes the values to another file, such as `stderr`."""
    file.write_bytes(String(*values, sep=sep, end=end).as_bytes())


@always_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: FileHandle):
    """Writes the values to an open file."""
    print(*values, sep=sep, end=end, file=RawFileDescriptor(file))
