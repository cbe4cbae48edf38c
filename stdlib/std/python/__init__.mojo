"""Python from Mojo. The interpreter is Pyodide, and it is loaded only for a program that uses it."""

from .conversions import ConvertibleFromPython, ConvertibleToPython
from .numpy import copy_from_numpy, from_numpy, to_numpy
from .python import Python
from .python_object import PythonObject
