"""Checked mode's bookkeeping. The compiler adds calls to the public functions, and checks none of this code's own accesses.

Each block gets a header before it and slack after it, and a two-level table maps any address to its block's header.
Freed blocks wait in a queue before the allocator gets them back, so that a stale pointer still finds the block it knew.
A `history` is the compiler's record of the calls in progress, which only the host can read.
"""

from memory._allocator import _allocate, _free
from memory._block import _heap_base, _round_up

from ._sync import _Lock

alias _GRANULE = 64
alias _PAGE = 1 << 16
alias _PAGE_COUNT = 1 << 16
alias _GRANULES_PER_PAGE = _PAGE // _GRANULE
alias _SLACK = 32
alias _QUARANTINE_BYTES = 64 << 20

# What went wrong, and in doing what. The host has the same two lists.
alias _NULL = 0
alias _WILD = 1
alias _OUT_OF_BOUNDS = 2
alias _OUT_OF_VARIABLE = 3
alias _FREED = 4
alias _INTERIOR = 5

alias _READING = 0
alias _FREEING = 2


@value
@register_passable("trivial")
struct _Header:
    """Fits the granule with which a block's chunk of memory starts."""

    var start: Int
    var size: Int
    var allocated_by: Int
    var freed_by: Int
    var is_freed: Bool
    var is_excused: Bool
    var is_reached: Bool
    var next: Pointer[_Header]
    """Links the quarantine, or the blocks that the search for leaks has yet to scan."""

    fn is_leaked(self) -> Bool:
        return not (self.is_freed or self.is_excused or self.is_reached)

    fn end_of_chunk(self) -> Int:
        return _round_up(self.start + self.size + _SLACK, _GRANULE)


alias _Block = Pointer[_Header]

var _sites: Pointer[UInt8] = Pointer[UInt8]()
var _lowest_address: Int = 0
var _data_start: Int = 0
var _tables: Pointer[Pointer[_Block]] = Pointer[Pointer[_Block]]()

var _lock = _Lock()
var _oldest_freed: _Block = _Block()
var _newest_freed: _Block = _Block()
var _quarantined_bytes: Int = 0


fn begin(sites: Pointer[UInt8], lowest_address: Int, data_start: Int):
    """Runs before the program. `sites` is the text with which the host reads a history."""
    if _tables:
        return
    _sites = sites
    _lowest_address = lowest_address
    _data_start = data_start
    _tables = _allocate_zeroed[Pointer[_Block]](_PAGE_COUNT)


@no_inline
fn allocate(size: Int, alignment: Int, history: Int) -> Pointer[UInt8]:
    """Stands in for the allocator's `_allocate`."""
    if size < 0:
        return _allocate(size, alignment)
    let lead = max(alignment, _GRANULE)
    let chunk = _allocate(lead + _round_up(size + _SLACK, _GRANULE), lead)
    let block = chunk.bitcast[_Header]()
    block.store(_Header(int(chunk) + lead, size, history, 0, False, False, False, _Block()))
    _lock.acquire()
    _assign(block, block)
    _lock.release()
    return chunk.offset(lead)


@no_inline
fn free(pointer: Pointer[UInt8], history: Int):
    """Stands in for the allocator's `_free`, to which null and static data mean nothing."""
    let address = int(pointer)
    if address == 0 or (_data_start <= address and address < _heap_base()):
        return
    _lock.acquire()
    let block = _block_at(address)
    if not block:
        _report(_WILD, _FREEING, 0, address, 0, block)
    if block[0].start != address:
        _report_on(block, _INTERIOR, _FREEING, address, 0)
    if block[0].is_freed:
        _report_on(block, _FREED, _FREEING, address, 0)
    block[0].is_freed = True
    block[0].freed_by = history
    _quarantine(block)
    _lock.release()


@no_inline
fn size_of(pointer: Pointer[UInt8]) -> Int:
    """The size that was asked for the block at `pointer`."""
    let block = _block_at(int(pointer))
    return block[0].size if block else 0


@no_inline
fn excuse(pointer: Pointer[UInt8]):
    """Says that the library leaks this block by design, so that it is not reported."""
    let block = _block_at(int(pointer))
    if block:
        block[0].is_excused = True


@no_inline
fn check_access(base: Pointer[UInt8], offset: Int, size: Int, action: Int):
    """Checks an access `offset` bytes from `base`, which must stay within the block that `base` is in, if any."""
    let address = int(base) + offset
    let block = _block_at(int(base))
    if _holds(block, address, size) and not block[0].is_freed:
        return
    let is_stack_or_static = _lowest_address <= address and 0 <= size and size <= _heap_base() - address
    if not (is_stack_or_static and base and int(base) < _heap_base()):
        _check_doubtful_access(base, address, size, action)


@no_inline
fn _check_doubtful_access(base: Pointer[UInt8], address: Int, size: Int, action: Int):
    var block = _block_at(int(base))
    if not block or not _holds(block, int(base), 0):
        block = _block_at(address) if 0 <= address < _PAGE * _PAGE_COUNT else _Block()
    if size == 0:
        return
    if block:
        if not _holds(block, address, size):
            _report_on(block, _OUT_OF_BOUNDS, action, address, size)
        if block[0].is_freed:
            _report_on(block, _FREED, action, address, size)
    elif not base or 0 <= address < _lowest_address:
        _report(_NULL, action, size, address, 0, block)
    elif size < 0 or address < 0 or address + size > _heap_base():
        _report(_WILD, action, size, address, 0, block)


@no_inline
fn check_variable(extent: Int, offset: Int, size: Int, action: Int):
    """Checks an access to stack or static memory whose bounds the compiler knows."""
    if size != 0 and (offset < 0 or size < 0 or offset + size > extent):
        _report(_OUT_OF_VARIABLE, action, size, offset, extent, _Block())


@no_inline
fn check_lent(pointer: Pointer[UInt8]):
    """Checks a pointer that is handed to the host, which may use any number of bytes."""
    let block = _block_at(int(pointer))
    if block and block[0].is_freed:
        _report_on(block, _FREED, _READING, int(pointer), 0)


fn end(status: Int32):
    """If the program succeeded, reports the blocks that are neither freed nor reachable from a global."""
    if status != 0:
        return
    var pending = _Block()
    _reach_from(_data_start, _heap_base(), pending)
    while pending:
        let header = pending[0]
        pending = header.next
        _reach_from(header.start, header.start + header.size, pending)

    for page in range(_PAGE_COUNT):
        let table = _tables[page]
        for granule in range(_GRANULES_PER_PAGE if table else 0):
            let block = table[granule]
            if int(block) == page * _PAGE + granule * _GRANULE and block[0].is_leaked():
                __mlir_op.`kindling.host`[name="checked_leak"](block[0].size, block[0].allocated_by)
    __mlir_op.`kindling.host`[name="checked_end"](_sites)


fn _reach_from(start: Int, end: Int, inout pending: _Block):
    """Takes any word that could be a pointer for one."""
    for address in range(start, end - 3, 4):
        let block = _block_at(int(Pointer[Pointer[UInt8]](address).load()))
        if block and not (block[0].is_freed or block[0].is_reached):
            block[0].is_reached = True
            block[0].next = pending
            pending = block


@always_inline
fn _block_at(address: Int) -> _Block:
    """Gives null where there is no block. The lowest memory is all zeros, so null reads as an empty table or block."""
    return _tables[address // _PAGE][address % _PAGE // _GRANULE]


@always_inline
fn _holds(block: _Block, address: Int, size: Int) -> Bool:
    let offset = address - block[0].start
    # None of the three is negative.
    return (offset | size | (block[0].size - offset - size)) >= 0


fn _assign(block: _Block, owner: _Block):
    """Makes `owner` the block at each address of `block`'s chunk."""
    for address in range(int(block), block[0].end_of_chunk(), _GRANULE):
        if not _tables[address // _PAGE]:
            _tables[address // _PAGE] = _allocate_zeroed[_Block](_GRANULES_PER_PAGE)
        _tables[address // _PAGE].store(address % _PAGE // _GRANULE, owner)


fn _quarantine(block: _Block):
    if _newest_freed:
        _newest_freed[0].next = block
    else:
        _oldest_freed = block
    _newest_freed = block
    _quarantined_bytes += block[0].end_of_chunk() - int(block)
    while _quarantined_bytes > _QUARANTINE_BYTES and _oldest_freed != block:
        let oldest = _oldest_freed
        _oldest_freed = oldest[0].next
        _quarantined_bytes -= oldest[0].end_of_chunk() - int(oldest)
        _assign(oldest, _Block())
        _free(oldest.bitcast[UInt8]())


fn _report_on(block: _Block, fault: Int, action: Int, address: Int, size: Int):
    _report(fault, action, size, address - block[0].start, block[0].size, block)


@no_inline
fn _report(fault: Int, action: Int, size: Int, offset: Int, extent: Int, block: _Block):
    """Stops the program."""
    let allocated_by = block[0].allocated_by if block else 0
    let freed_by = block[0].freed_by if block else 0
    __mlir_op.`kindling.host`[name="checked_fault"](_sites, fault, action, size, offset, extent, allocated_by, freed_by)
    __mlir_op.`kindling.unreachable`()


fn _allocate_zeroed[T: AnyType](count: Int) -> Pointer[T]:
    let bytes = _allocate(count * sizeof[T](), _GRANULE)
    memset_zero(bytes, count * sizeof[T]())
    return bytes.bitcast[T]()
