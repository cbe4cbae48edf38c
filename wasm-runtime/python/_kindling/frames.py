"""Whose code a frame runs."""

import os

_BRIDGE_FOLDER = os.path.dirname(__file__)


def is_library(frame):
    """Whether it is the standard library's or an installed package's."""
    # A package that comes compiled has the builder's paths in its code, so this asks the module.
    return str(frame.f_globals.get("__file__")).startswith("/lib/python3")


def is_machinery(filename):
    """Whether a traceback is clearer without the file's frames."""
    return filename.startswith((_BRIDGE_FOLDER, "<frozen importlib")) or filename.endswith(".zip/importlib/__init__.py")
