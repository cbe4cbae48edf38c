"""Integers in base 2, 8 and 16."""

from std.collections.string._text import Text


def hex[dtype: DType, //](value: Scalar[dtype], /, *, prefix: StaticString = "0x") -> String:
    """Returns an integer in base 16.

    ```mojo
    print(hex(255), oct(-8), bin(UInt8(5), prefix=""))
    ```
    """
    return _in_radix[4](value, prefix)


@__fallback
def hex[T: Intable, //](value: T, /, *, prefix: StaticString = "0x") -> String:
    """Returns `Int(value)` in base 16."""
    return _in_radix[4](Int(value), prefix)


@__fallback
def hex[T: Indexer, //](value: T, /, *, prefix: StaticString = "0x") -> String where not conforms_to(T, Intable):
    """Returns an index in base 16."""
    return _in_radix[4](index(value), prefix)


def oct[dtype: DType, //](value: Scalar[dtype], /, *, prefix: StaticString = "0o") -> String:
    """Returns an integer in base 8."""
    return _in_radix[3](value, prefix)


@__fallback
def oct[T: Intable, //](value: T, /, *, prefix: StaticString = "0o") -> String:
    """Returns `Int(value)` in base 8."""
    return _in_radix[3](Int(value), prefix)


@__fallback
def oct[T: Indexer, //](value: T, /, *, prefix: StaticString = "0o") -> String where not conforms_to(T, Intable):
    """Returns an index in base 8."""
    return _in_radix[3](index(value), prefix)


def bin[dtype: DType, //](value: Scalar[dtype], /, *, prefix: StaticString = "0b") -> String:
    """Returns an integer in base 2."""
    return _in_radix[1](value, prefix)


@__fallback
def bin[T: Intable, //](value: T, /, *, prefix: StaticString = "0b") -> String:
    """Returns `Int(value)` in base 2."""
    return _in_radix[1](Int(value), prefix)


@__fallback
def bin[T: Indexer, //](value: T, /, *, prefix: StaticString = "0b") -> String where not conforms_to(T, Intable):
    """Returns an index in base 2."""
    return _in_radix[1](index(value), prefix)


def _in_radix[dtype: DType, //, digit_bits: Int](value: Scalar[dtype], prefix: StaticString) -> String:
    comptime assert not dtype.is_floating_point(), "only an integer can be written in base 2, 8 or 16"
    comptime if dtype == DType.bool:
        return _in_radix[digit_bits](Int(value), prefix)
    else:
        comptime radix = Scalar[dtype](1 << digit_bits)
        var backwards = String()
        var rest = value
        # Dividing towards zero never negates, which the least integer would not survive.
        while rest != 0 or not backwards:
            backwards._append_code(Text("0123456789abcdef")[abs(Int(rest - rest / radix * radix))])
            rest /= radix
        var result = String("-" if value < 0 else "", prefix)
        for digit in backwards.codepoint_slices_reversed():
            result += digit
        return result^
