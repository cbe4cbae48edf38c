"""The earlier path of `std.atomic`."""

from std.atomic import *
