"""Failures of input and output, as values."""

from std.ffi.errno import ErrNo, get_errno


struct IOErrorKind(Equatable, TrivialRegisterPassable, Writable):
    """What sort of failure an `IOError` is."""

    comptime not_found = Self(_name="not_found")
    """There is no such file or folder."""
    comptime permission_denied = Self(_name="permission_denied")
    """The user may not do that."""
    comptime already_exists = Self(_name="already_exists")
    """Something is there already."""
    comptime invalid_input = Self(_name="invalid_input")
    """An argument makes no sense."""
    comptime write_zero = Self(_name="write_zero")
    """A write took no bytes."""
    comptime uncategorized = Self(_name="uncategorized")
    """Any other failure."""

    var _name: StaticString

    def __init__(out self, *, _name: StaticString):
        self._name = _name

    def write_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("IOErrorKind.", self._name)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        self.write_to(writer)


struct IOError(ImplicitlyCopyable, Writable):
    """An operation that failed, and why. Of the library's functions, `remove` and `unlink` raise it."""

    var _operation: String
    var _kind: IOErrorKind
    var _message: String
    var _errno: Optional[ErrNo]

    def __init__(out self, kind: IOErrorKind, message: String, *, operation: String):
        """Describes a failure that has no number."""
        self._operation = operation
        self._kind = kind
        self._message = message
        self._errno = None

    def __init__(out self, *, errno: ErrNo, operation: String):
        """Describes a failure of the operating system."""
        self = Self(_kind_of(errno), String(errno), operation=operation)
        self._errno = errno

    @staticmethod
    def last_os_error(*, operation: String) -> Self:
        """Describes what C's `errno` holds."""
        return Self(errno=get_errno(), operation=operation)

    def kind(self) -> IOErrorKind:
        """Returns the sort of failure."""
        return self._kind

    def write_to(self, mut writer: Some[Writer]):
        """Writes the operation and the reason."""
        writer.write(self._operation, ": ", self._message)
        if self._errno:
            writer.write(" (os error ", self._errno.value().value, ")")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes each part."""
        writer.write("IOError(operation=", repr(self._operation))
        if self._errno:
            writer.write(", errno=", self._errno.value().value)
        writer.write(", kind=", self._kind, ", message=", repr(self._message), ")")


def _kind_of(errno: ErrNo) -> IOErrorKind:
    if errno == ErrNo.ENOENT:
        return .not_found
    if errno == ErrNo.EPERM or errno == ErrNo.EACCES:
        return .permission_denied
    if errno == ErrNo.EEXIST:
        return .already_exists
    if errno == ErrNo.EINVAL:
        return .invalid_input
    return .uncategorized
