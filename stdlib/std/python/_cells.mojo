"""What the compiler calls for `%%python` cells, which run in Python's `__main__` module."""

from ._calls import _invoke
from .python_object import PythonObject


def _run_cell(source: StringLiteral) raises:
    _ = _invoke("run_cell", source)


def _cell_global(name: StringLiteral) raises -> PythonObject:
    return _invoke("cell_global", name)
