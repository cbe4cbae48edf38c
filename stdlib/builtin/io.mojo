"""Printing. Each call is one write, so lines from different threads do not mix."""

from memory.memory import stack_allocation
from runtime._host import _write
from utils.list import DimList

alias _STANDARD_OUTPUT = 1
alias _TYPICAL_LINE = 120
alias _STACK_LINE = 4096


fn print():
    """Prints an empty line."""
    put_new_line()


@no_inline
fn print(text: StringLiteral):
    """Prints a line of text."""
    # The line is put together on the stack, so a program that prints only literals has no allocator.
    let length = len(text)
    if length >= _STACK_LINE:
        print_no_newline(text)
        put_new_line()
        return
    let line = stack_allocation[_STACK_LINE, DType.int8]()
    memcpy(line, text.data(), length)
    memcpy(line + length, "\n".data(), 1)
    _write(_STANDARD_OUTPUT, line, length + 1)


fn print(value: NoneType):
    """Prints `None`."""
    print("None")


fn print[width: Int, type: DType](vector: SIMD[type, width]):
    """Prints a scalar or vector."""
    _finish_line(vector.__str__(), "\n")


fn print[length: Int](dimensions: DimList):
    """Prints a list of `length` dimensions in brackets."""
    print("[", dimensions, "]", sep="")


@no_inline
fn print[*Ts: Stringable](*values: *Ts, sep: StringLiteral = " ", end: StringLiteral = "\n", flush: Bool = False):
    """Prints values on one line.

    Args:
        values: What to print.
        sep: What goes between two values.
        end: What goes after the last.
        flush: Has no effect: output is never held back.
    """
    var line = _start_line()
    _append_each[0](line, StringRef(sep), values)
    _finish_line(line^, end)


fn print_no_newline(text: StringLiteral):
    """Prints text and stays on the line."""
    _write(_STANDARD_OUTPUT, text.data(), len(text))


@no_inline
fn print_no_newline[*Ts: Stringable](*values: *Ts):
    """Prints values with spaces between them and stays on the line."""
    var line = _start_line()
    _append_each[0](line, StringRef(" "), values)
    _finish_line(line^, "")


fn put_new_line():
    """Ends the current line."""
    print_no_newline("\n")


@no_inline
fn _start_line() -> String:
    var line = String()
    line.reserve(_TYPICAL_LINE)
    return line^


@no_inline
fn _finish_line(owned line: String, end: StringLiteral):
    line += end
    _write(_STANDARD_OUTPUT, line._as_ptr(), len(line))
    line._strref_keepalive()


@always_inline
fn _append_each[i: Int, *Ts: Stringable](inout text: String, separator: StringRef, values: *Ts):
    """Appends the values from the `i`th on, with `separator` between them."""

    @parameter
    if i < len(Ts):

        @parameter
        if i > 0:
            text._append_bytes(separator)
        text._append(values[i])
        _append_each[i + 1](text, separator, values)
