"""The error that a bare `raises` means."""

from _core.builtin._error_trail import _add_step, _write_trail
from _core.builtin.error import _explain_unhandled
from std._bridge import core_literal, core_text, fail, from_core, to_core
from std.io.io import _write_to_host


@__in_registers
struct Error(Boolable, Defaultable, ImplicitlyCopyable, Writable):
    """An error with a message."""

    var _message: String
    var _trail: Int32
    """The last of the steps by which it left functions."""

    def __init__(out self):
        """Makes an error without a message."""
        self = Self(String())

    @implicit
    def __init__(out self, var message: String):
        """Makes an error with a message."""
        self = __from_fields[Self](message^, 0)

    @implicit
    def __init__(out self, message: StringLiteral):
        """Makes an error with a message."""
        self = Self(String(message))

    @no_inline
    def __init__[*Ts: Writable](out self, *args: *Ts):
        """Makes an error whose message is the values, written one after another."""
        self = Self(String(*args))

    def __bool__(self) -> Bool:
        return Bool(self._message)

    def get_stack_trace(self) -> Optional[String]:
        """Returns `None`, as Mojo does by default: raising an error collects no stack trace."""
        return None

    def write_to(self, mut writer: Some[Writer]):
        """Writes the message."""
        writer.write_string(self._message)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("Error(", repr(self._message), ")")


def _leave_function(mut error: Error, name: StringLiteral, line: Int32, column: Int32):
    var function = core_literal(name)
    error._trail = from_core[DType.int32, 1](_add_step(to_core(error._trail), function, to_core(line), to_core(column)))


def _describe[E: AnyType](error: E) -> String:
    comptime if conforms_to(E, Writable):
        return String(error)
    else:
        return reflect[E].name()


def _report_unhandled[E: AnyType](error: E):
    var text = _describe(error)
    _write_to_host(2, "Unhandled exception caught during execution: " + text + "\n")
    comptime if E == Error:
        _write_trail(to_core(rebind[Error](error)._trail))
    _explain_unhandled(core_text(text))
    _ = text


@no_inline
def _raised_implicitly[E: AnyType](error: E):
    fail("a copy, move or destructor raised an error, which nothing can catch: " + _describe(error))
