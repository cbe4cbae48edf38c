"""Keeps the optimizer from moving the accesses that a benchmark measures."""

import _core.benchmark.compiler as core


@always_inline
def clobber_memory():
    """Makes pending stores happen here, and later loads read memory again."""
    core.clobber_memory()
