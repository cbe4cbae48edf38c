"""Names that the prelude lost during 2024."""

from std.collections.list import List as _List
from std.ffi import external_call as _external_call
from std.python import PythonObject as _PythonObject
from std.utils import StaticTuple as _StaticTuple
from std.utils.index import IndexList as _IndexList

from .pointers import UnsafePointer as _UnsafePointer


@__when("of_2024")
@deprecated("write 'UnsafePointer'")
comptime AnyPointer = _UnsafePointer


@__when("of_2024")
@deprecated("write 'List'")
comptime DynamicVector[T: Copyable] = _List[T]


@__when("of_2024")
@deprecated("import it from 'python'")
comptime PythonObject = _PythonObject


@__when("of_2024")
@deprecated("import it from 'utils'")
comptime StaticIntTuple = _IndexList


@__when("of_2024")
@deprecated("import it from 'utils'")
comptime StaticTuple = _StaticTuple


@__when("of_2024")
@deprecated("import it from 'sys'")
comptime external_call = _external_call


@__when("of_2024")
@deprecated("give 'print' an empty 'end'")
def print_no_newline[*Ts: Writable](*values: *Ts):
    """Prints the values with spaces between them, and stays on the line."""
    print(*values, end="")


@__when("of_2024")
@deprecated(use=print)
def put_new_line():
    """Ends the line."""
    print()
