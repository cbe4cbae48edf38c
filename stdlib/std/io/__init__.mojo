"""Input and output."""

from std.format.writable import Writable, Writer
from .io import print
