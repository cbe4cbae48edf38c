"""Values that are made on first use, and last as long as the program."""

from _core.runtime._sync import _Lock
from std.memory.alloc import unsafe_alloc

comptime _Address = Pointer[NoneType, MutUntrackedOrigin]

var _entries = List[Tuple[StaticString, _Address]]()
var _lock = _Lock()


def _entry(name: StaticString, made: Optional[_Address]) -> Optional[_Address]:
    """Finds the value with this name. If there is none, it is `made` from now on."""
    _lock.acquire()
    try:
        for entry in _entries:
            if entry[0] == name:
                return entry[1]
        if made:
            _entries.append((name, made.value()))
        return made
    finally:
        _lock.release()


@fieldwise_init
struct _Global[T: Movable, //, name: StaticString, init_fn: def() thin -> T]:
    comptime ResultType = Pointer[Self.T, MutUntrackedOrigin]

    @staticmethod
    def get_or_create_ptr() raises -> Self.ResultType:
        return Self._find()

    @staticmethod
    def _find() -> Self.ResultType:
        var found = _entry(Self.name, None)
        if not found:
            # The lock is not held here, since making one value may need another.
            var made = unsafe_alloc[Self.T](1)
            made.unsafe_write(Self.init_fn())
            found = _entry(Self.name, made.unsafe_bitcast[NoneType]())
        return found.value().unsafe_bitcast[Self.T]()
