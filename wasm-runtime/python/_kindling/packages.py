"""Installs a package of the distribution when one of its modules is first imported.

A library's top level tries many packages that it can do without, and downloading those would cost tens of megabytes.
Nothing tells such an import from a needed one beforehand, so all are declined. If the module then fails for want of
one, that one is installed and the module runs again.
"""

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
from .loaders import intercept

_installed = set()
# The top-level modules that libraries were denied, latest last.
_declined = []


def install():
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _RetryingFinder())
    sys.meta_path.append(_DownloadingFinder())


class _DownloadingFinder:
    """Goes last among the finders, so the project's own modules win."""

    def find_spec(self, name, path=None, target=None):
        if path is not None:
            return None
        if _is_library_loading():
            _declined.append(name)
            return None
        return _RetryingFinder().find_spec(name) if _install_provider(name) else None


class _RetryingFinder:
    """Finds what `PathFinder` would. Of an installed package's modules, the outermost being imported may run again."""

    def find_spec(self, name, path=None, target=None):
        spec = PathFinder.find_spec(name, path, target)
        is_installed = spec and (spec.origin or "").startswith(site.getsitepackages()[0])
        return intercept(spec, _run_until_supplied) if is_installed and not _is_library_loading() else spec


def _run_until_supplied(module, run):
    while True:
        earlier = len(_declined)
        try:
            return run(module)
        except Exception as error:
            wanted = _wanted_by(error, _declined[earlier:])
            if not (wanted and _install_provider(wanted)):
                raise


def _wanted_by(error, declined):
    """Which of the declined modules the error is about, if any. Libraries often raise an error of their own instead."""
    chain = []
    while error and error not in chain:
        chain.append(error)
        error = error.__cause__ or error.__context__
    failed_imports = [link for link in chain if isinstance(link, ImportError)]
    names = [link.name for link in failed_imports if link.name]
    if failed_imports and not names:
        names = declined[-1:]
    return next((name for name in names if name in declined), None)


def _is_library_loading():
    frame = sys._getframe()
    while frame:
        if frame.f_code.co_name == "<module>" and is_library(frame):
            return True
        frame = frame.f_back
    return False


def _install_provider(module):
    """Gives whether anything was added."""
    needed = json.loads(_ask(f"module:{module}", module) or "[]")
    missing = [package for package in needed if package not in _installed]
    for package in missing:
        _unpack(_ask(f"package:{package}", module))
        _installed.add(package)
    if missing:
        importlib.invalidate_caches()
    return bool(missing)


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
