"""The thread pool.

The main thread publishes a job and works on it too. Helpers take a seat if one is left, and everybody claims
items from one counter. The main thread waits only for helpers that are inside the job, so a helper that is slow
to wake costs nothing.
"""

from ._host import _is_compile_time
from ._sync import _Signal

alias _Work = fn (Int) capturing -> None
alias _STACK_BYTES = 4 << 20


struct _Pool:
    # Written before `seats` opens the job, and read only from a seat.
    var work: Pointer[_Work]
    var count: Int

    # Null until the helpers start.
    var stacks: Pointer[UInt8]
    var is_busy: Bool
    var next_item: _Signal
    var seats: _Signal
    var helpers_inside: _Signal
    var generation: _Signal
    # Wakes the main thread: when the last helper leaves, and when one needs a host function that it lacks.
    var doorbell: _Signal
    # Its value when the main thread last answered.
    var rings_answered: _Signal

    fn __init__(inout self):
        self.work = Pointer[_Work]()
        self.count = 0
        self.stacks = Pointer[UInt8]()
        self.is_busy = False
        self.next_item = _Signal()
        self.seats = _Signal()
        self.helpers_inside = _Signal()
        self.generation = _Signal()
        self.doorbell = _Signal()
        self.rings_answered = _Signal()


var _pool = _Pool()


fn _thread_count() -> Int:
    """How many threads can work at once, the calling one included."""
    if _is_compile_time():
        return 1
    return __mlir_op.`kindling.host`[name="thread_count", _type=Int32]().to_int()


@no_inline
fn _run_parallel(work: fn (Int) capturing -> None, count: Int, workers: Int):
    """Calls `work` with each of `range(count)`, on up to `workers` threads. A nested call stays on its own thread."""
    if count <= 1 or workers <= 1 or _thread_count() == 1 or _pool.is_busy:
        for item in range(count):
            work(item)
        return

    if not _pool.stacks:
        _start_helpers()
    var published = work
    _pool.is_busy = True
    _pool.work = Pointer[_Work].address_of(published)
    _pool.count = count
    _pool.next_item.store(0)
    _pool.seats.store(workers - 1)
    _pool.generation.advance()

    while _do_next_item():
        _serve_helpers()
    _pool.seats.store(0)
    _await_helpers()
    _pool.is_busy = False
    _ = published


fn _do_next_item() -> Bool:
    let item = _pool.next_item.add(1).to_int()
    if item >= _pool.count:
        return False
    _pool.work[](item)
    return True


fn _await_helpers():
    while True:
        let rings = _pool.doorbell.load()
        if _pool.helpers_inside.load() == 0:
            return
        _serve_helpers()
        _pool.doorbell.await_change(rings)


@always_inline
fn _serve_helpers():
    """On the main thread, makes the host call that a helper is waiting for, if one is."""
    if not _is_compile_time() and _pool.doorbell.load() != _pool.rings_answered.load():
        _answer_doorbell()


@no_inline
fn _answer_doorbell():
    let rings = _pool.doorbell.load()
    let is_main_thread = __mlir_op.`kindling.host`[name="serve_threads", _type=Int32]() != 0
    if is_main_thread:
        _pool.rings_answered.store(rings)


fn _start_helpers():
    let entry: fn (Pointer[Int32]) -> None = _help
    let helpers = _thread_count() - 1
    _pool.stacks = Pointer[UInt8].alloc(helpers * _STACK_BYTES)
    for helper in range(helpers):
        let stack = _pool.stacks + helper * _STACK_BYTES
        __mlir_op.`kindling.host`[name="start_thread"](entry, _pool.doorbell.address(), stack, stack + _STACK_BYTES)


fn _help(doorbell: Pointer[Int32]):
    while True:
        let generation = _pool.generation.load()
        _ = _pool.helpers_inside.add(1)
        if _pool.seats.add(-1) > 0:
            while _do_next_item():
                pass
        if _pool.helpers_inside.add(-1) == 1:
            _pool.doorbell.advance()
        _pool.generation.await_change(generation)
