"""The users that `/etc/passwd` lists. The playground has none."""

from std.pathlib import Path


@fieldwise_init
struct Passwd(ImplicitlyCopyable, Writable):
    """What is known of a user."""

    var pw_name: String
    """The name to log in with."""
    var pw_passwd: String
    """Usually `x`, as passwords are kept elsewhere."""
    var pw_uid: Int
    """The user's number."""
    var pw_gid: Int
    """The number of the user's group."""
    var pw_gecos: String
    """The full name, or a comment."""
    var pw_dir: String
    """The home folder."""
    var pw_shell: String
    """The shell's path."""


def getpwuid(uid: Int) raises -> Passwd:
    """Returns the user with this number, or raises."""
    for user in _users():
        if user.pw_uid == uid:
            return user
    raise Error("user ID not found in the password database: ", uid)


def getpwnam(name: String) raises -> Passwd:
    """Returns the user with this name, or raises."""
    for user in _users():
        if user.pw_name == name:
            return user
    raise Error("user name not found in the password database: ", name)


def _users() raises -> List[Passwd]:
    var users = List[Passwd]()
    var listing = Path("/etc/passwd")
    var text = listing.read_text() if listing.exists() else String()
    for line in text.splitlines():
        var cells = [String(cell) for cell in line.split(":")]
        if len(cells) == 7 and cells[2].is_ascii_digit() and cells[3].is_ascii_digit():
            users.append(Passwd(cells[0], cells[1], Int(cells[2]), Int(cells[3]), cells[4], cells[5], cells[6]))
    return users^
