"""Input and output."""

from std.format.writable import Writable, Writer
from .file import FileHandle, open
from .file_descriptor import FileDescriptor, RawFileDescriptor
from .input import input
from .io import print
from .io_error import IOError, IOErrorKind
