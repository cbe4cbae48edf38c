"""Printing."""

from _core.runtime._host import _write
from std._bridge import core_bytes, core_int
from std.python.conversions import _PythonValue

from .file_descriptor import RawFileDescriptor


@no_inline
def _write_to_host(descriptor: Int, text: StringSpan):
    _write(core_int(descriptor), core_bytes(text.unsafe_ptr()), core_int(text.byte_length()))


@no_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False):
    """Writes the values, with `sep` between them and `end` after them."""
    _write_to_host(1, String(*values, sep=sep, end=end))


@__where_caught(_PythonValue)
@no_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: RawFileDescriptor = 1) raises:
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
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: RawFileDescriptor):
    """Writes the values to another file, such as `stderr`."""
    file.write_bytes(String(*values, sep=sep, end=end).as_bytes())


@always_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: FileHandle):
    """Writes the values to an open file."""
    print(*values, sep=sep, end=end, file=RawFileDescriptor(file))
