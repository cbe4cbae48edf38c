"""The earlier home of `Writable` and `Writer`."""

from std.format.writable import Writable, Writer
