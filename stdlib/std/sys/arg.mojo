"""The program's arguments."""

import _core.sys.arg as core
from std._bridge import core_int, from_core_bytes, from_core_int
from std.ffi._global import _Global


def argv() -> Span[StaticString, ImmStaticOrigin]:
    """Returns the command-line arguments. The first is the program's name."""
    ref arguments = _Global["argv", _read_arguments]._find()[]
    return {unsafe_ptr = arguments.unsafe_ptr().unsafe_origin_cast[MutUntrackedOrigin](), length = len(arguments)}


def _read_arguments() -> List[StaticString]:
    var given = core.argv()
    var arguments = List[StaticString]()
    for i in range(from_core_int(given.__len__())):
        var text = given[core_int(i)]
        arguments.append(StaticString(unsafe_ptr=from_core_bytes(text.data), length=from_core_int(text.length)))
    return arguments^
