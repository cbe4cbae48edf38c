"""What `raise` raises."""

from runtime._host import _write

from ._error_trail import _write_trail


@register_passable
struct Error(Stringable, CollectionElement):
    """An error with a message."""

    var value: StringRef
    """The message. It lives as long as the error."""
    var _is_allocated: Bool
    var _trail: Int32

    @always_inline
    fn __init__() -> Self:
        """Makes an error with an empty message."""
        return Self("")

    @always_inline
    fn __init__(message: StringLiteral) -> Self:
        """Makes an error without allocating."""
        return Self {value: StringRef(message), _is_allocated: False, _trail: 0}

    fn __init__(message: StringRef) -> Self:
        """Makes an error that holds a copy of `message`."""
        return Self {value: StringRef(message._copy_bytes(), message.length), _is_allocated: True, _trail: 0}

    fn __init__(message: String) -> Self:
        """Makes an error that holds a copy of `message`."""
        return Self(message._strref_dangerous())

    fn __copyinit__(existing: Self) -> Self:
        """Copies an error."""
        var value = existing.value
        if existing._is_allocated:
            value = StringRef(value._copy_bytes(), value.length)
        return Self {value: value, _is_allocated: existing._is_allocated, _trail: existing._trail}

    fn __del__(owned self):
        """Frees the message."""
        if self._is_allocated:
            self.value.data.free()

    fn __bool__(self) -> Bool:
        """Whether there is a message."""
        return self.value.length > 0

    fn __str__(self) -> String:
        """Returns the message."""
        return String(self.value)

    fn __repr__(self) -> String:
        """Returns the message."""
        return self.__str__()

    fn message(self) -> String:
        """Returns the message."""
        return self.__str__()


fn _no_explanation(message: StringRef):
    pass


var _explain_unhandled: fn (StringRef) -> None = _no_explanation


fn _explain_unhandled_with(explain: fn (StringRef) -> None):
    """Lets a source of errors, such as Python, say more about one that leaves `main`."""
    _explain_unhandled = explain


fn _report_unhandled(e: Error):
    """Called for an error that leaves `main`, when no other thread is running."""
    let prefix = "Unhandled exception caught during execution: "
    _write(2, prefix.data(), len(prefix))
    _write(2, e.value.data, e.value.length)
    _write(2, "\n".data(), 1)
    _write_trail(e._trail)
    _explain_unhandled(e.value)
