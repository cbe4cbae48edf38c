"""Printing. Each call is one write, so lines from different threads do not mix."""

from memory.memory import stack_allocation
from runtime._host import _write
from sys.ffi import external_call
from utils.list import DimList

from ._format import _LONGEST_NUMBER, _Number, _is_number, _put_number
from ._reflection import _same_type

alias _STANDARD_OUTPUT = 1
alias _STACK_LINE = 4096


@always_inline
fn print[*Ts: Stringable](*values: *Ts, sep: StringLiteral = " ", end: StringLiteral = "\n", flush: Bool = False):
    """Prints values on one line.

    Args:
        values: What to print.
        sep: What goes between two values.
        end: What goes after the last.
        flush: Has no effect: output is never held back.
    """
    _print_all(values, sep, end)


fn print(value: NoneType):
    """Prints `None`."""
    print("None")


@always_inline
fn print[width: Int, type: DType](vector: SIMD[type, width]):
    """Prints a scalar or vector."""
    print(vector, end="\n")


@__unless("later_formats")
fn print(text: DTypePointer[DType.int8]):
    """Prints the text at a pointer, up to its terminating zero."""
    print(String(StringRef(text)) if text else text.__str__())


fn print[length: Int](dimensions: DimList):
    """Prints a list of `length` dimensions in brackets."""
    print("[", dimensions, "]", sep="")


@always_inline
fn print_no_newline[*Ts: Stringable](*values: *Ts):
    """Prints values with spaces between them and stays on the line."""
    _print_all(values, " ", "")


fn put_new_line():
    """Ends the current line."""
    print()


fn _printf[*Ts: AnyType](*format_and_values: *Ts):
    """C's `printf`, which programs import from here to choose a number's digits."""
    _ = external_call["printf", Int32](*format_and_values)


@no_inline
fn _print_all[*Ts: Stringable](values: *Ts, sep: StringLiteral, end: StringLiteral):
    @parameter
    if _are_literals_or_numbers[0, Ts]():
        var line = _StackLine(stack_allocation[_STACK_LINE, DType.int8](), 0)
        line.add_each[0](sep, values)
        line.add_text(end)
        line.flush()
    else:
        var line = String()
        _append_each[0](line, StringRef(sep), values)
        _print_line(line^, end)


@no_inline
fn _print_line(owned line: String, end: StringLiteral):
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


@always_inline
fn _are_literals_or_numbers[i: Int, *Ts: AnyType]() -> Bool:
    @parameter
    if i == len(Ts):
        return True
    elif _same_type[Ts[i], StringLiteral]() or _is_number[Ts[i]]():
        return _are_literals_or_numbers[i + 1, Ts]()
    else:
        return False


@value
@register_passable("trivial")
struct _StackLine:
    """Spares a program that prints only literals and numbers the allocator. Very long text takes several writes."""

    var start: DTypePointer[DType.int8]
    var length: Int

    @always_inline
    fn add_each[i: Int, *Ts: Stringable](inout self, separator: StringLiteral, values: *Ts):
        @parameter
        if i < len(Ts):

            @parameter
            if i > 0:
                self.add_text(separator)

            @parameter
            if _same_type[Ts[i], StringLiteral]():
                self.add_text(__rebind[StringLiteral](values[i]))
            else:
                self.add_number(values[i])
            self.add_each[i + 1](separator, values)

    @no_inline
    fn add_text(inout self, text: StringLiteral):
        """Always leaves room for a number."""
        if self.length + text._length + _LONGEST_NUMBER > _STACK_LINE:
            self.flush()
            _write(_STANDARD_OUTPUT, text._data, text._length)
        else:
            memcpy(self.start + self.length, text._data, text._length)
            self.length += text._length

    @always_inline
    fn add_number[T: AnyType](inout self, number: T):
        __require_conformance(T, _Number)
        self.length += _put_number(self.start + self.length, number)

    @always_inline
    fn flush(inout self):
        _write(_STANDARD_OUTPUT, self.start, self.length)
        self.length = 0
