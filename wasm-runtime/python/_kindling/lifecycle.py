"""What happens before the program's first line, and after its last."""

import atexit
import contextlib
import gc
import io
import json
import os
import random
import site
import sys
import tempfile

from . import packages, patches


def start(settings_json):
    settings = json.loads(settings_json)
    private = settings["private_folder"]
    # Every run starts from the same snapshot of memory.
    random.seed()

    os.environ.clear()
    os.environ.update(HOME=private, LANG="C.UTF-8")
    os.environ.update(settings["environment"])
    os.environ.update(
        LD_LIBRARY_PATH=site.getsitepackages()[0],
        MPLBACKEND="module://_kindling.matplotlib_backend",
        MPLCONFIGDIR=f"{private}/matplotlib",
    )
    tempfile.tempdir = None if settings["has_real_files"] else f"{private}/tmp"

    sys.argv = settings["args"]
    # The project comes first and the current folder last, so that what happens to lie there shadows nothing.
    beside_script = os.path.dirname(os.path.abspath(settings["script"]))
    sys.path[:] = [beside_script, *(entry for entry in sys.path if entry), ""]
    packages.install()
    patches.install()


def finish(has_open_files):
    atexit._run_exitfuncs()
    unclosed = gc.get_objects() if has_open_files else []
    for stream in [sys.stdout, sys.stderr, *unclosed]:
        # `isinstance` would run the code of every proxy object.
        if issubclass(type(stream), io.IOBase):
            with contextlib.suppress(Exception):
                stream.flush()
