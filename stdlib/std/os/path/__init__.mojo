"""Paths, which may be text or a `Path`."""

from .expansion import expanduser, expandvars
from .names import basename, dirname, is_absolute, join, normpath, split, split_extension, splitroot
from .queries import abspath, exists, getsize, isdir, isfile, islink, lexists, realpath
