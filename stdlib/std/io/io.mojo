"""Printing."""

from _core.runtime._host import _write
from std._bridge import core_bytes, core_int

from .file_descriptor import RawFileDescriptor


@no_inline
def _write_to_host(descriptor: Int, text: StringSpan):
    _write(core_int(descriptor), core_bytes(text.unsafe_ptr()), core_int(text.byte_length()))


@no_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False):
    """Writes the values, with `sep` between them and `end` after them."""
    _write_to_host(1, String(*values, sep=sep, end=end))


@no_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: RawFileDescriptor):
    """Writes the values to another file, such as `stderr`."""
    file.write_bytes(String(*values, sep=sep, end=end).as_bytes())


@always_inline
def print[*Ts: Writable](*values: *Ts, sep: String = " ", end: String = "\n", flush: Bool = False, file: FileHandle):
    """Writes the values to an open file."""
    print(*values, sep=sep, end=end, file=RawFileDescriptor(file))
