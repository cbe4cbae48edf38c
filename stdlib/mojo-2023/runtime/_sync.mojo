"""The two building blocks of the allocator's and the thread pool's synchronization."""

# Long enough to bridge the gap between two parallel loops, which spares a sleep and a wake-up.
alias _SPINS_BEFORE_SLEEP = 100_000
alias _SPINS_FOR_LOCK = 1000
alias _FOREVER = -1
alias _EVERYONE = 0x7FFF_FFFF


struct _Signal:
    """An atomic 32-bit number that threads can wait on."""

    var value: Int32

    @always_inline
    fn __init__(inout self):
        self.value = 0

    @always_inline
    fn address(inout self) -> Pointer[Int32]:
        return Pointer[Int32].address_of(self.value)

    @always_inline
    fn load(inout self) -> Int32:
        return __mlir_op.`pop.atomic.load`(self.address().address)

    @always_inline
    fn store(inout self, value: Int32):
        __mlir_op.`pop.atomic.store`(value, self.address().address)

    @always_inline
    fn add(inout self, amount: Int32) -> Int32:
        """Gives the old value."""
        return __mlir_op.`pop.atomic.rmw`[op="add"](self.address().address, amount)

    @always_inline
    fn exchange(inout self, value: Int32) -> Int32:
        return __mlir_op.`pop.atomic.rmw`[op="exchange"](self.address().address, value)

    @always_inline
    fn advance(inout self):
        """Changes the value, and wakes every thread that waits for that."""
        _ = self.add(1)
        self.wake(_EVERYONE)

    @always_inline
    fn wake(inout self, count: Int):
        _ = __mlir_op.`kindling.notify`(self.address().address, count.value)

    fn await_change(inout self, old: Int32, spins: Int = _SPINS_BEFORE_SLEEP):
        var spins_left = spins
        while self.load() == old:
            if spins_left > 0:
                spins_left -= 1
            else:
                _ = __mlir_op.`kindling.wait`(self.address().address, old.value, Int(_FOREVER).value)


alias _FREE = 0
alias _HELD = 1
alias _CONTENDED = 2


struct _Lock:
    var state: _Signal

    @always_inline
    fn __init__(inout self):
        self.state = _Signal()

    fn acquire(inout self):
        if self.state.exchange(_HELD) == _FREE:
            return
        while self.state.exchange(_CONTENDED) != _FREE:
            self.state.await_change(_CONTENDED, _SPINS_FOR_LOCK)

    fn release(inout self):
        if self.state.exchange(_FREE) == _CONTENDED:
            self.state.wake(1)
