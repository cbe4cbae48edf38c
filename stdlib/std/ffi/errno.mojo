"""Why a C function failed, in Linux's numbers."""

from std.io.file_descriptor import _reason

from . import external_call


@fieldwise_init
struct ErrNo(Equatable, TrivialRegisterPassable, Writable):
    """A value of C's `errno`."""

    comptime SUCCESS = ErrNo(0)
    """No error."""
    comptime EPERM = ErrNo(1)
    """Operation not permitted."""
    comptime ENOENT = ErrNo(2)
    """No such file or directory."""
    comptime ESRCH = ErrNo(3)
    """No such process."""
    comptime EINTR = ErrNo(4)
    """Interrupted system call."""
    comptime EIO = ErrNo(5)
    """Input/output error."""
    comptime ENXIO = ErrNo(6)
    """No such device or address."""
    comptime E2BIG = ErrNo(7)
    """Argument list too long."""
    comptime ENOEXEC = ErrNo(8)
    """Exec format error."""
    comptime EBADF = ErrNo(9)
    """Bad file descriptor."""
    comptime ECHILD = ErrNo(10)
    """No child processes."""
    comptime EAGAIN = ErrNo(11)
    """Resource temporarily unavailable."""
    comptime ENOMEM = ErrNo(12)
    """Cannot allocate memory."""
    comptime EACCES = ErrNo(13)
    """Permission denied."""
    comptime EFAULT = ErrNo(14)
    """Bad address."""
    comptime EBUSY = ErrNo(16)
    """Device or resource busy."""
    comptime EEXIST = ErrNo(17)
    """File exists."""
    comptime EXDEV = ErrNo(18)
    """Invalid cross-device link."""
    comptime ENODEV = ErrNo(19)
    """No such device."""
    comptime ENOTDIR = ErrNo(20)
    """Not a directory."""
    comptime EISDIR = ErrNo(21)
    """Is a directory."""
    comptime EINVAL = ErrNo(22)
    """Invalid argument."""
    comptime ENFILE = ErrNo(23)
    """Too many open files in system."""
    comptime EMFILE = ErrNo(24)
    """Too many open files."""
    comptime ENOTTY = ErrNo(25)
    """Inappropriate ioctl for device."""
    comptime EFBIG = ErrNo(27)
    """File too large."""
    comptime ENOSPC = ErrNo(28)
    """No space left on device."""
    comptime ESPIPE = ErrNo(29)
    """Illegal seek."""
    comptime EROFS = ErrNo(30)
    """Read-only file system."""
    comptime EMLINK = ErrNo(31)
    """Too many links."""
    comptime EPIPE = ErrNo(32)
    """Broken pipe."""
    comptime EDOM = ErrNo(33)
    """Numerical argument out of domain."""
    comptime ERANGE = ErrNo(34)
    """Numerical result out of range."""
    comptime EDEADLK = ErrNo(35)
    """Resource deadlock avoided."""
    comptime ENAMETOOLONG = ErrNo(36)
    """File name too long."""
    comptime ENOSYS = ErrNo(38)
    """Function not implemented."""
    comptime ENOTEMPTY = ErrNo(39)
    """Directory not empty."""
    comptime ELOOP = ErrNo(40)
    """Too many levels of symbolic links."""
    comptime EOVERFLOW = ErrNo(75)
    """Value too large for defined data type."""
    comptime ENOTSOCK = ErrNo(88)
    """Socket operation on non-socket."""
    comptime EMSGSIZE = ErrNo(90)
    """Message too long."""
    comptime EOPNOTSUPP = ErrNo(95)
    """Operation not supported."""
    comptime EAFNOSUPPORT = ErrNo(97)
    """Address family not supported by protocol."""
    comptime EADDRINUSE = ErrNo(98)
    """Address already in use."""
    comptime EADDRNOTAVAIL = ErrNo(99)
    """Cannot assign requested address."""
    comptime ENETDOWN = ErrNo(100)
    """Network is down."""
    comptime ENETUNREACH = ErrNo(101)
    """Network is unreachable."""
    comptime ECONNABORTED = ErrNo(103)
    """Software caused connection abort."""
    comptime ECONNRESET = ErrNo(104)
    """Connection reset by peer."""
    comptime ENOBUFS = ErrNo(105)
    """No buffer space available."""
    comptime EISCONN = ErrNo(106)
    """Transport endpoint is already connected."""
    comptime ENOTCONN = ErrNo(107)
    """Transport endpoint is not connected."""
    comptime ETIMEDOUT = ErrNo(110)
    """Connection timed out."""
    comptime ECONNREFUSED = ErrNo(111)
    """Connection refused."""
    comptime EHOSTUNREACH = ErrNo(113)
    """No route to host."""
    comptime EALREADY = ErrNo(114)
    """Operation already in progress."""
    comptime EINPROGRESS = ErrNo(115)
    """Operation now in progress."""
    comptime EWOULDBLOCK = Self.EAGAIN
    """Another name for `EAGAIN`."""

    var value: Int32
    """The number."""

    def __init__(out self, value: Int):
        """Takes the number."""
        self.value = Int32(value)

    def write_to(self, mut writer: Some[Writer]):
        """Writes what it means."""
        writer.write(_meaning_of(self))


def get_errno() -> ErrNo:
    """Returns C's `errno`."""
    return ErrNo(_location()[])


def set_errno(errno: ErrNo):
    """Sets C's `errno`."""
    _location()[] = errno.value


def _location() -> Pointer[Int32, MutUntrackedOrigin]:
    return external_call["__errno_location", Pointer[Int32, MutUntrackedOrigin]]()


def _meaning_of(errno: ErrNo) -> String:
    """The runtime has words only for what its own functions give."""
    var others: List[Tuple[ErrNo, StaticString]] = [
        (ErrNo.ESRCH, "No such process"),
        (ErrNo.EINTR, "Interrupted system call"),
        (ErrNo.ENXIO, "No such device or address"),
        (ErrNo.E2BIG, "Argument list too long"),
        (ErrNo.ENOEXEC, "Exec format error"),
        (ErrNo.ECHILD, "No child processes"),
        (ErrNo.EAGAIN, "Resource temporarily unavailable"),
        (ErrNo.ENOMEM, "Cannot allocate memory"),
        (ErrNo.EFAULT, "Bad address"),
        (ErrNo.EXDEV, "Invalid cross-device link"),
        (ErrNo.ENODEV, "No such device"),
        (ErrNo.ENFILE, "Too many open files in system"),
        (ErrNo.EFBIG, "File too large"),
        (ErrNo.EMLINK, "Too many links"),
        (ErrNo.EPIPE, "Broken pipe"),
        (ErrNo.EDOM, "Numerical argument out of domain"),
        (ErrNo.EDEADLK, "Resource deadlock avoided"),
        (ErrNo.ENOSYS, "Function not implemented"),
        (ErrNo.ELOOP, "Too many levels of symbolic links"),
        (ErrNo.EOVERFLOW, "Value too large for defined data type"),
        (ErrNo.ENOTSOCK, "Socket operation on non-socket"),
        (ErrNo.EMSGSIZE, "Message too long"),
        (ErrNo.EOPNOTSUPP, "Operation not supported"),
        (ErrNo.EAFNOSUPPORT, "Address family not supported by protocol"),
        (ErrNo.EADDRINUSE, "Address already in use"),
        (ErrNo.EADDRNOTAVAIL, "Cannot assign requested address"),
        (ErrNo.ENETDOWN, "Network is down"),
        (ErrNo.ENETUNREACH, "Network is unreachable"),
        (ErrNo.ECONNABORTED, "Software caused connection abort"),
        (ErrNo.ECONNRESET, "Connection reset by peer"),
        (ErrNo.ENOBUFS, "No buffer space available"),
        (ErrNo.EISCONN, "Transport endpoint is already connected"),
        (ErrNo.ENOTCONN, "Transport endpoint is not connected"),
        (ErrNo.ETIMEDOUT, "Connection timed out"),
        (ErrNo.ECONNREFUSED, "Connection refused"),
        (ErrNo.EHOSTUNREACH, "No route to host"),
        (ErrNo.EALREADY, "Operation already in progress"),
        (ErrNo.EINPROGRESS, "Operation now in progress"),
    ]
    for other, meaning in others:
        if other == errno:
            return meaning
    return _reason(-Int(errno.value))
