"""The functions that converted values before initializers did."""

from std.hash import default_hasher, hash

from .traits import Representable, Stringable, StringableRaising

comptime Char = Codepoint
"""The name of `Codepoint` in 25.1."""


@always_inline
def len[T: Sized](value: T) -> Int:
    """Returns the number of items, or of bytes in text."""
    return value.__len__()


@__fallback
@always_inline
def len[T: SizedRaising](value: T) raises -> Int:
    """Returns the number of items."""
    return value.__len__()


@always_inline
def int[T: Intable](value: T) -> Int:
    """Converts to an integer."""
    return value.__int__()


@__fallback
@always_inline
def int[T: IntableRaising](value: T) raises -> Int:
    """Converts to an integer, or raises."""
    return value.__int__()


def int(text: StringSpan, base: Int) raises -> Int:
    """Reads an integer in a base."""
    return atol(text, base)


@always_inline
def float[T: Floatable](value: T) -> Float64:
    """Converts to a float."""
    return value.__float__()


@__fallback
@always_inline
def float[T: FloatableRaising](value: T) raises -> Float64:
    """Converts to a float, or raises."""
    return value.__float__()


@always_inline
def bool[T: Boolable](value: T) -> Bool:
    """Tests the truth of a value."""
    return value.__bool__()


@always_inline
def bool(value: NoneType) -> Bool:
    """Returns `False`."""
    return False


def str[T: Stringable](value: T) -> String:
    """Converts to text."""
    return value.__str__()


@__fallback
def str[T: StringableRaising](value: T) raises -> String:
    """Converts to text, or raises."""
    return value.__str__()


def str(value: NoneType) -> String:
    """Returns `"None"`."""
    return "None"


def repr[T: Representable](value: T) -> String:
    """Returns the value as source code."""
    return value.__repr__()


def repr(value: NoneType) -> String:
    """Returns `"None"`."""
    return "None"


@__when("of_2024")
@always_inline
def hash[T: Hashable](hashable: T) -> UInt:
    """Returns a value's hash."""
    return UInt(hash[HasherType=default_hasher](hashable))


@__when("of_2024")
def hash(bytes: Pointer[Byte, _], n: Int) -> UInt:
    """Returns the hash of so many bytes."""
    return UInt(hash_bytes(Span(unsafe_ptr=bytes, length=n)))


@__unless("of_2024")
@always_inline
def hash[T: Hashable](hashable: T) -> UInt64:
    """Returns a value's hash."""
    return hash[HasherType=default_hasher](hashable)
