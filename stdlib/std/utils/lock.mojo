"""Locks that threads can share."""

from _core.runtime._sync import _Lock
from std.atomic import Atomic


struct SpinWaiter(Defaultable):
    """Passes time in a loop that waits for another thread."""

    def __init__(out self):
        """Starts waiting."""
        pass

    def wait(self):
        """Returns at once, as Wasm has no hint for a processor that spins."""
        pass


struct BlockingSpinLock(Defaultable):
    """A lock that a thread tries for a short while, and then sleeps on."""

    comptime UNLOCKED = -1
    """The owner of a lock that nobody holds."""

    var counter: Atomic[Int64]
    """The owner, or `UNLOCKED`."""
    var _lock: _Lock

    def __init__(out self):
        """Makes a lock that nobody holds."""
        self.counter = Atomic[Int64](Self.UNLOCKED)
        self._lock = _Lock()

    def lock(mut self, owner: Int):
        """Waits for the lock, and takes it in the name of `owner`."""
        self._lock.acquire()
        self.counter.store(Int64(owner))

    def unlock(mut self, owner: Int) -> Bool:
        """Releases the lock if `owner` holds it, and tells whether that was so."""
        var expected = Int64(owner)
        if not self.counter.compare_exchange(expected, Self.UNLOCKED):
            return False
        self._lock.release()
        return True


struct BlockingScopedLock[origin: MutOrigin, //]:
    """Holds a lock for the length of a `with` block."""

    comptime LockType = BlockingSpinLock
    """The kind of lock."""

    var lock: Pointer[BlockingSpinLock, Self.origin]
    """The lock."""

    def __init__(out self, lock: Pointer[BlockingSpinLock, Self.origin]):
        """Names the lock by its address."""
        self.lock = lock

    def __init__(out self, ref[Self.origin] lock: BlockingSpinLock):
        """Names the lock."""
        self.lock = Pointer(to=lock)

    def __enter__(mut self):
        """Takes the lock."""
        self.lock[].lock(Int(Pointer(to=self)))

    def __exit__(mut self):
        """Releases the lock."""
        _ = self.lock[].unlock(Int(Pointer(to=self)))
