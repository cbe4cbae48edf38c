"""Everything that Mojo's `python` package calls, by name. That includes what is merely imported here."""

import itertools
import linecache
import math
import os
import sys
import types
from builtins import abs, bool, dict, float, getattr, hash, int, isinstance, iter, len, next, repr, set, setattr, slice
from builtins import hasattr, str, tuple, type
from importlib import import_module
from operator import *

from . import addresses
from .errors import describe, exit_status, print_traceback, report
from .mirrors import in_mojo, mirror_size, place_mirror

none = None
true = True
false = False
exhausted = object()
append = list.append

_main = sys.modules["__main__"].__dict__
_cell_numbers = itertools.count(1)


def tuple_of(*items):
    return items


def list_of(*items):
    return list(items)


def array_interface(owner):
    return addresses.show_interface(owner.__array_interface__, owner)


def assign_item(container, keys_and_value):
    *keys, value = keys_and_value
    container[keys[0] if len(keys) == 1 else tuple(keys)] = value


def iter_or_nothing(value):
    is_iterable = hasattr(type(value), "__iter__") or hasattr(type(value), "__getitem__")
    return iter(value if is_iterable else ())


def add_to_path(folder):
    sys.path.append(os.path.abspath(folder))


def evaluate(source):
    try:
        code = compile(source.lstrip(" \t"), "<string>", "eval")
    except SyntaxError:
        code = None
    return eval(code or compile(source, "<string>", "exec"), _main)


def run_module(source, name):
    module = sys.modules.setdefault(name, types.ModuleType(name))
    exec(compile(source, f"<{name}>", "exec"), module.__dict__)
    return module


def run_cell(source):
    filename = f"<Python cell {next(_cell_numbers)}>"
    linecache.cache[filename] = (len(source), None, source.splitlines(keepends=True), filename)
    exec(compile(source, filename, "exec"), _main)


def cell_global(name):
    if name not in _main:
        raise NameError(f"name '{name}' is not defined")
    return _main[name]


def enter(manager):
    return manager.__enter__()


def leave(manager, message):
    """Ends a `with` block. A Mojo error reaches the context manager as an `Exception`."""
    if message is None:
        return manager.__exit__(None, None, None)
    return manager.__exit__(Exception, Exception(message), None)


# Conversions to Mojo. Each gives a plain int, float or bytes, or None for an address that needs its mirror first.


def _conversion(convert):
    def checked(value):
        address = addresses.recognize(value)
        if address:
            value = in_mojo(address)
            if value is None:
                return None
        return convert(value)

    return checked


def _within(number, low, high, type_name):
    if not low <= number < high:
        shown = number if number.bit_length() < 256 else f"of {number.bit_length()} bits"
        raise OverflowError(f"the Python int {shown} does not fit in Mojo's {type_name}")
    return int(number)


@_conversion
def to_index(value):
    return _within(index(value), -(2**63), 2**63, "Int")


@_conversion
def to_int(value):
    return _within(int(value), -(2**63), 2**63, "Int")


@_conversion
def to_unsigned_bits(value):
    number = _within(index(value), 0, 2**64, "UInt64")
    return number - 2**64 if number >= 2**63 else number


to_float = _conversion(float)


def to_text(value):
    address = addresses.recognize(value)
    if address and address.owner is not None:
        # Programs read numbers with `atol(value.to_string())` too.
        value = in_mojo(address)
        if value is None:
            return None
    text = str(value)
    try:
        return text.encode(errors="surrogateescape")
    except UnicodeEncodeError:
        return text.encode(errors="backslashreplace")


def element_count(shape):
    sizes = [index(size) for size in shape] if isinstance(shape, (tuple, list)) else [index(shape)]
    if min(sizes, default=0) < 0:
        raise ValueError(f"the shape {shape} has a negative size")
    return math.prod(sizes)


def array_over(data, dtype, shape):
    return import_module("numpy").frombuffer(data, dtype).reshape(shape)


def contiguous_array(value, dtype):
    """The value itself if it is laid out as Mojo wants. Floats do not become integers unasked."""
    return import_module("numpy").asarray(value).astype(dtype, order="C", casting="same_kind", copy=False)
