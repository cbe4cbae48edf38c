"""Messages by severity, filtered at compile time."""

from std.io import RawFileDescriptor
from std.os import abort
from std.reflection import SourceLocation, call_location
from std.sys import get_defined_string, stdout

comptime DEFAULT_LEVEL = Level._named(get_defined_string["LOGGING_LEVEL", "NOTSET"]())
"""The level that `-D LOGGING_LEVEL=…` names. Without that, nothing is logged."""


@fieldwise_init
struct Level(Comparable, TrivialRegisterPassable, Writable):
    """How severe a message is."""

    var _value: Int

    comptime notset = Self(0)
    """Logs nothing."""
    comptime trace = Self(10)
    """The finest detail."""
    comptime debug = Self(20)
    """Detail for finding faults."""
    comptime info = Self(30)
    """Ordinary progress."""
    comptime warning = Self(40)
    """Something unexpected that the program can bear."""
    comptime error = Self(50)
    """An operation failed."""
    comptime critical = Self(60)
    """The program cannot go on."""

    comptime NOTSET = Self.notset
    """The same as `notset`."""
    comptime TRACE = Self.trace
    """The same as `trace`."""
    comptime DEBUG = Self.debug
    """The same as `debug`."""
    comptime INFO = Self.info
    """The same as `info`."""
    comptime WARNING = Self.warning
    """The same as `warning`."""
    comptime ERROR = Self.error
    """The same as `error`."""
    comptime CRITICAL = Self.critical
    """The same as `critical`."""

    def __lt__(self, other: Self) -> Bool:
        """Tells whether this level is the less severe."""
        return self._value < other._value

    def write_to(self, mut writer: Some[Writer]):
        """Writes the level's name, in capitals."""
        var names: Array[StaticString, 7] = ["NOTSET", "TRACE", "DEBUG", "INFO", "WARNING", "ERROR", "CRITICAL"]
        writer.write(names[self._value // 10])

    @staticmethod
    def _named(name: StaticString) -> Self:
        for value in range(0, 70, 10):
            if String(Self(value)) == name.upper():
                return Self(value)
        return Self.notset


struct Logger[level: Level = DEFAULT_LEVEL](ImplicitlyCopyable):
    """Writes the messages that are at least as severe as `level`. The others compile to nothing.

    ```mojo
    from std.logger import Level, Logger

    var log = Logger[Level.INFO]()
    log.debug("not shown")
    log.info("ready after", 3, "tries")
    ```

    ```output
    INFO::: ready after 3 tries
    ```
    """

    var _file: RawFileDescriptor
    var _prefix: StaticString
    var _shows_location: Bool

    def __init__(out self, fd: RawFileDescriptor = stdout, *, prefix: StaticString = "", source_location: Bool = False):
        """Logs to `fd`. A `prefix` replaces the level's name, and `source_location` adds the caller's line."""
        self._file = fd
        self._prefix = prefix
        self._shows_location = source_location

    @always_inline
    def trace[*Ts: Writable](
        self, *values: *Ts, sep: StaticString = " ", end: StaticString = "\n", location: Optional[SourceLocation] = None
    ):
        """Logs at the `trace` level."""
        self._log[Level.trace](location.or_else(call_location()), sep, end, *values)

    @always_inline
    def debug[*Ts: Writable](
        self, *values: *Ts, sep: StaticString = " ", end: StaticString = "\n", location: Optional[SourceLocation] = None
    ):
        """Logs at the `debug` level."""
        self._log[Level.debug](location.or_else(call_location()), sep, end, *values)

    @always_inline
    def info[*Ts: Writable](
        self, *values: *Ts, sep: StaticString = " ", end: StaticString = "\n", location: Optional[SourceLocation] = None
    ):
        """Logs at the `info` level."""
        self._log[Level.info](location.or_else(call_location()), sep, end, *values)

    @always_inline
    def warning[*Ts: Writable](
        self, *values: *Ts, sep: StaticString = " ", end: StaticString = "\n", location: Optional[SourceLocation] = None
    ):
        """Logs at the `warning` level."""
        self._log[Level.warning](location.or_else(call_location()), sep, end, *values)

    @always_inline
    def error[*Ts: Writable](
        self, *values: *Ts, sep: StaticString = " ", end: StaticString = "\n", location: Optional[SourceLocation] = None
    ):
        """Logs at the `error` level."""
        self._log[Level.error](location.or_else(call_location()), sep, end, *values)

    @always_inline
    def critical[*Ts: Writable](
        self, *values: *Ts, sep: StaticString = " ", end: StaticString = "\n", location: Optional[SourceLocation] = None
    ):
        """Logs at the `critical` level, then stops the program."""
        self._log[Level.critical](location.or_else(call_location()), sep, end, *values)
        abort("a critical message was logged")

    @always_inline
    def _log[severity: Level, *Ts: Writable](
        self, location: SourceLocation, sep: StaticString, end: StaticString, *values: *Ts
    ):
        comptime if Self.level != Level.notset and severity >= Self.level:
            var line = String(self._prefix) if self._prefix else String(severity, "::: ")
            if self._shows_location:
                line.write("[", location, "] ")
            print(line, String(*values, sep=sep), sep="", end=end, file=self._file)
