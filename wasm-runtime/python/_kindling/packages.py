"""Installs a package of the distribution when one of its modules is first imported."""

import importlib
import io
import json
import site
import sys
import zipfile
from importlib.machinery import PathFinder

import _kindling_host as host
from pyodide.ffi import JsException

from .frames import is_library


class DownloadingFinder:
    """Goes last among the finders, so the project's own modules win."""

    def __init__(self):
        self._installed = set()

    def find_spec(self, name, path=None, target=None):
        if path is not None or name in sys.stdlib_module_names or _is_optional_import():
            return None
        needed = _ask(f"module:{name}", name)
        missing = [package for package in json.loads(needed or "[]") if package not in self._installed]
        if not missing:
            return None
        for package in missing:
            _unpack(_ask(f"package:{package}", name))
            self._installed.add(package)
        importlib.invalidate_caches()
        return PathFinder.find_spec(name)


def _is_optional_import():
    """A library that is being imported has its dependencies already, so what it misses it can do without."""
    frame = sys._getframe()
    while frame:
        if frame.f_code.co_name == "<module>" and is_library(frame):
            return True
        frame = frame.f_back
    return False


def _ask(question, module):
    try:
        answer = host.ask(question)
    except JsException as error:
        problem = error.message
    else:
        return None if answer is None else answer.to_bytes()
    raise ModuleNotFoundError(problem, name=module)


def _unpack(archive):
    folder = site.getsitepackages()[0]
    with zipfile.ZipFile(io.BytesIO(archive)) as contents:
        contents.extractall(folder)
