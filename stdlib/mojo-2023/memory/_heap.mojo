"""The heap that all threads share: large blocks, and the batches of small ones that threads have given back.

Invariant: large blocks tile the heap, no two free ones are neighbours, and each free one is in the bin of its size.
"""

from runtime._sync import _Lock

from ._block import (
    _END_OF_HEAP,
    _HEADER_BYTES,
    _LARGE_IN_USE,
    _Word,
    _heap_base,
    _link,
    _other_link,
    _round_up,
    _size,
    _size_below,
)

alias _PAGE_BYTES = 1 << 16
# Short of 4 GiB, so that no address or size overflows a word.
alias _MEMORY_LIMIT = (1 << 32) - _PAGE_BYTES
alias _LEAST_GROWTH = 1 << 20
# A remainder below this stays with the block that it was cut from.
alias _LEAST_REMAINDER = 256
alias _LARGEST_SMALL_BLOCK = 1024

# The heap opens with two tables of list heads: four bins for each power of two, then a list for each small size.
alias _BIN_COUNT = 128
alias _TABLE_BYTES = 1024
# How far to look in the bin whose blocks may be too small, before trying those whose blocks cannot be.
alias _NEAR_FIT_TRIES = 16

var _lock = _Lock()
# The address of the header that ends the heap, once there is a heap.
var _end: Int = 0


fn _allocate_large(size: Int) -> Int:
    """Gives a block of at least `size` bytes, a multiple of 16, or 0 if there is no room."""
    _enter()
    var block = _find_free(size)
    if block == 0:
        block = _grow(size)
    if block != 0:
        _unlink(block)
        _link(block).set(_LARGE_IN_USE)
        let remainder = _size(block).get() - size
        if remainder >= _LEAST_REMAINDER:
            _resize(block, size)
            _resize(block + size, remainder)
            _insert(block + size)
    _lock.release()
    return block


@no_inline
fn _free_large(block: Int):
    _enter()
    _ = _merge_and_insert(block)
    _lock.release()


fn _take_batch(size: Int) -> Int:
    """Gives a full batch of free small blocks of this size, or 0."""
    _enter()
    let batch = _batches(size).get()
    if batch != 0:
        _batches(size).set(_other_link(batch).get())
    _lock.release()
    return batch


fn _give_batch(batch: Int, size: Int):
    _enter()
    _other_link(batch).set(_batches(size).get())
    _batches(size).set(batch)
    _lock.release()


@no_inline
fn _enter():
    _lock.acquire()
    # V8 tells a thread late that another has grown the memory. Growing by nothing makes it notice now.
    if _memory_bytes() <= _end:
        _ = _grow_memory(0)


@always_inline
fn _batches(size: Int) -> _Word:
    return _Word(_heap_base(), _BIN_COUNT + (size >> 4))


@always_inline
fn _bin(index: Int) -> _Word:
    return _Word(_heap_base(), index)


@always_inline
fn _bin_index(size: Int) -> Int:
    let power = 63 - Int(__mlir_op.`pop.ctlz`(size.value))
    return 4 * power + ((size >> (power - 2)) & 3)


@always_inline
fn _is_free(block: Int) -> Bool:
    return _link(block).get() & 1 == 0


fn _find_free(size: Int) -> Int:
    if _end == 0:
        return 0
    var index = _bin_index(size)
    var block = _bin(index).get()
    var tries = _NEAR_FIT_TRIES
    while block != 0 and tries > 0:
        if _size(block).get() >= size:
            return block
        block = _link(block).get()
        tries -= 1
    while index + 1 < _BIN_COUNT:
        index += 1
        if _bin(index).get() != 0:
            return _bin(index).get()
    return 0


@no_inline
fn _insert(block: Int):
    let bin = _bin(_bin_index(_size(block).get()))
    let next = bin.get()
    _link(block).set(next)
    _other_link(block).set(0)
    if next != 0:
        _other_link(next).set(block)
    bin.set(block)


@no_inline
fn _unlink(block: Int):
    let next = _link(block).get()
    let previous = _other_link(block).get()
    if previous != 0:
        _link(previous).set(next)
    else:
        _bin(_bin_index(_size(block).get())).set(next)
    if next != 0:
        _other_link(next).set(previous)


@always_inline
fn _resize(block: Int, size: Int):
    _size(block).set(size)
    _size_below(block + size).set(size)


@no_inline
fn _merge_and_insert(block: Int) -> Int:
    """Frees a block, joined with its free neighbours, and gives the joined block."""
    # The header may end up inside the joined block, where it must not look in use.
    _link(block).set(0)
    var start = block
    var end = block + _size(block).get()
    if _is_free(end):
        _unlink(end)
        end += _size(end).get()
    let below = block - _size_below(block).get()
    if below != block and _is_free(below):
        _unlink(below)
        start = below
    _resize(start, end - start)
    _insert(start)
    return start


fn _grow(size: Int) -> Int:
    """Extends the heap until it ends in a free block of `size` bytes, and gives that block, or 0."""
    let start = _end if _end != 0 else _first_block()
    var missing = size
    if _end != 0 and _is_free(_end - _size_below(_end).get()):
        missing -= _size_below(_end).get()
        if missing <= 0:
            return _end - _size_below(_end).get()

    let needed = start + missing + _HEADER_BYTES
    # Growing is slow, so take more than is needed while that is to be had.
    if not _grow_memory_to(needed + _LEAST_GROWTH + (start >> 2)) and not _grow_memory_to(needed):
        return 0
    _end = _memory_bytes() - _HEADER_BYTES
    _link(_end).set(_END_OF_HEAP)
    _resize(start, _end - start)
    return _merge_and_insert(start)


@always_inline
fn _first_block() -> Int:
    return _round_up(_heap_base() + _TABLE_BYTES, 16)


@no_inline
fn _grow_memory_to(bytes: Int) -> Bool:
    let missing = _round_up(bytes, _PAGE_BYTES) - _memory_bytes()
    return missing <= 0 or (bytes <= _MEMORY_LIMIT and _grow_memory(missing >> 16))


@always_inline
fn _grow_memory(pages: Int) -> Bool:
    return Int(__mlir_op.`kindling.memory_grow`(pages.value)) >= 0


@always_inline
fn _memory_bytes() -> Int:
    return Int(__mlir_op.`kindling.memory_size`()) * _PAGE_BYTES
