"""Printing."""

from std.collections.string._text import MutBytes, Text
from std.memory.memory import stack_allocation
from std.python.conversions import _PythonValue

from .file_descriptor import RawFileDescriptor

comptime _LINE_BYTES = 4096


@always_inline
def _write_to_host(descriptor: Int, string: StringSpan):
    var text = string._text()
    # Going through the other library's `_write` would have every program parse a dozen of its modules.
    __mlir_op.`kindling.host`[name="write"](descriptor, text.data, text.length)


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
        _write_to_host(1, Text(self.start, self.length).view[ImmUntrackedOrigin]())
        self.length = 0


@__keeps_text_literals
@no_inline
def print[*Ts: Writable](*values: *Ts, sep: StringSpan = " ", end: StringSpan = "\n", flush: Bool = False):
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


@__where_caught(_PythonValue)
@__keeps_text_literals
@no_inline
def print[*Ts: Writable](
    *values: *Ts, sep: StringSpan = " ", end: StringSpan = "\n", flush: Bool = False, file: RawFileDescriptor = 1
) raises:
    """Where an error can be caught, an exception in the `str` of a Python object raises one."""
    var text = String()
    comptime for i in range(len(Ts)):
        comptime if i > 0:
            text += sep
        comptime if conforms_to(Ts[i], _PythonValue):
            text += values[i]._to_string()
        else:
            values[i].write_to(text)
    file.write_bytes((text + end).as_bytes())


@no_inline
def print[*Ts: Writable](*values: *Ts, sep: StringSpan = " ", end: StringSpan = "\n", flush: Bool = False, file: RawFileDescriptor):
    """Writes the values to another file, such as `stderr`."""
    file.write_bytes(String(*values, sep=sep, end=end).as_bytes())


@always_inline
def print[*Ts: Writable](*values: *Ts, sep: StringSpan = " ", end: StringSpan = "\n", flush: Bool = False, file: FileHandle):
    """Writes the values to an open file."""
    print(*values, sep=sep, end=end, file=RawFileDescriptor(file))
