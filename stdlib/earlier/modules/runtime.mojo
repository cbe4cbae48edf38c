"""The pool of threads."""

from std.sys.info import num_logical_cores, num_physical_cores


def parallelism_level() -> Int:
    """Returns the number of threads."""
    return num_logical_cores()
