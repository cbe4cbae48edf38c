"""Python from Mojo. The interpreter is Pyodide, and it is loaded only for a program that uses it."""

from .numpy import copy_from_numpy, from_numpy, to_numpy
from .object import PythonObject
from .python import Dictionary, Python
