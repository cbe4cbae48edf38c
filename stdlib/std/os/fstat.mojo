"""What is known of a file."""

from .path import getsize, isdir
from .pathlike import PathLike


@fieldwise_init
struct stat_result(ImplicitlyCopyable, Writable):
    """A file's kind and size. Owners, permissions and times are not known."""

    var st_mode: Int
    """0o040000 for a folder, or 0o100000 for a file."""
    var st_size: Int
    """The size in bytes."""


def stat(path: Some[PathLike]) raises -> stat_result:
    """Returns the kind and the size of what is at a path."""
    return {0o040000 if isdir(path) else 0o100000, getsize(path)}
