"""Python's exceptions as Mojo's errors, which hold only a message."""

import sys
import traceback

from .frames import is_machinery

_last_message = None
_last_error = None


def describe(error):
    """Gives the message, and remembers the exception in case Mojo does not catch the error."""
    global _last_message, _last_error
    try:
        message = str(error)
    except Exception:
        message = ""
    _drop_references(error)
    _last_message, _last_error = message or type(error).__name__, error
    return _last_message


def _drop_references(error):
    """Keeps the remembered exception from holding on to the objects that were at hand."""
    traceback.clear_frames(error.__traceback__)
    if isinstance(error, AttributeError):
        error.obj = None


def exit_status(error):
    """The status that `sys.exit` asks for, or -1 for any other exception."""
    if not isinstance(error, SystemExit):
        return -1
    if error.code is None or isinstance(error.code, int):
        return (error.code or 0) % 256
    print(error.code, file=sys.stderr)
    return 1


def print_traceback(message):
    """Explains the error that ended the program, if it came from Python."""
    if message != _last_message:
        return
    sys.__stderr__.write(_traceback_of(_last_error))


def report(error):
    """The message with which the program stops, where Mojo cannot raise."""
    return f"Python raised an exception where Mojo cannot catch it\n{_traceback_of(error)}".rstrip().encode(
        errors="backslashreplace"
    )


def _traceback_of(error):
    summary = traceback.TracebackException.from_exception(error)
    _hide_machinery(summary)
    return "".join(summary.format())


def _hide_machinery(summary):
    summary.stack[:] = [frame for frame in summary.stack if not is_machinery(frame.filename)]
    for related in (summary.__cause__, summary.__context__):
        if related:
            _hide_machinery(related)
