"""What the compiler calls for `%%python` cells, which run in Python's `__main__` module."""

from ._calls import _invoke
from .object import PythonObject


fn _run_cell(source: StringLiteral) raises:
    _ = _invoke("run_cell", source)


fn _cell_global(name: StringLiteral) raises -> PythonObject:
    return _invoke("cell_global", name)
