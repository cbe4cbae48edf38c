"""The memory allocator.

Each thread keeps free lists of small blocks, one for each size, and uses them without a lock. It cuts new small
blocks from a span of its own, and trades surplus ones with the shared heap a batch at a time.
"""

from runtime._checked import size_of
from runtime._host import _fail, _is_compile_time

from ._block import (
    _ALIGNED_IN_USE,
    _HEADER_BYTES,
    _LARGE_IN_USE,
    _SMALL_IN_USE,
    _Word,
    _heap_base,
    _link,
    _round_up,
    _size,
)
from ._heap import _LARGEST_SMALL_BLOCK, _MEMORY_LIMIT, _allocate_large, _free_large, _give_batch, _take_batch

alias _NATURAL_ALIGNMENT = 16
alias _SPAN_BYTES = 1 << 16
alias _BATCH_BLOCKS = 128
# A cache has 16 bytes for each small size, at an offset of that size. No block is as small as its first entry's.
alias _CACHE_BYTES = _LARGEST_SMALL_BLOCK + 16


@__allocator("allocate")
@no_inline
fn _allocate(bytes: Int, alignment: Int) -> Pointer[UInt8]:
    """Gives memory aligned to `alignment`, a power of two, or fails the program."""
    if _is_compile_time():
        return Pointer[UInt8](
            __mlir_op.`kindling.compile_time_alloc`[_type = Pointer[UInt8]._Raw](bytes.value, alignment.value)
        )
    return Pointer[UInt8](_allocate_address(bytes, alignment))


@__allocator("free")
@no_inline
fn _free(p: Pointer[UInt8]):
    """Takes memory back. Null, static data and memory that is already free are left alone."""
    if _is_compile_time():
        __mlir_op.`kindling.compile_time_free`(p.address)
    else:
        _free_address(p.__int__())


@__when("checked")
fn _usable_bytes(p: Pointer[UInt8]) -> Int:
    return size_of(p)


@__unless("checked")
fn _usable_bytes(p: Pointer[UInt8]) -> Int:
    """How much of an allocation may be used: at least what was asked for."""
    let block = p.__int__() - _HEADER_BYTES
    if _link(block).get() == _ALIGNED_IN_USE:
        let whole = block - _size(block).get()
        return whole + _size(whole).get() - p.__int__()
    return _size(block).get() - _HEADER_BYTES


@always_inline
fn _allocate_address(bytes: Int, alignment: Int) -> Int:
    let cache = _thread_cache()
    if bytes > 0 and bytes <= _LARGEST_SMALL_BLOCK - _HEADER_BYTES and alignment <= _NATURAL_ALIGNMENT and cache != 0:
        let list = cache + _block_size(bytes)
        if _first(list).get() != 0:
            return _pop(list) + _HEADER_BYTES
    return _allocate_slowly(bytes, alignment)


@always_inline
fn _free_address(address: Int):
    if address < _heap_base():
        return
    var block = address - _HEADER_BYTES
    if _link(block).get() == _ALIGNED_IN_USE:
        _link(block).set(0)
        block -= _size(block).get()
    let mark = _link(block).get()
    if mark == _SMALL_IN_USE:
        _free_small(block)
    elif mark == _LARGE_IN_USE:
        _free_large(block)


@no_inline
fn _allocate_slowly(bytes: Int, alignment: Int) -> Int:
    if alignment > _NATURAL_ALIGNMENT and alignment & (alignment - 1) != 0:
        _fail("the alignment of memory must be a power of two")
    let padding = alignment if alignment > _NATURAL_ALIGNMENT else 0
    var block = 0
    if bytes >= 0 and bytes < _MEMORY_LIMIT and bytes + padding < _MEMORY_LIMIT:
        let size = _block_size(bytes + padding + (1 if bytes == 0 else 0))
        block = _allocate_small(size) if size <= _LARGEST_SMALL_BLOCK else _allocate_large(size)
    if block == 0:
        _out_of_memory(bytes)
    let address = block + _HEADER_BYTES
    if padding == 0 or address & (alignment - 1) == 0:
        return address

    # A second header, just before the aligned address, leads back to the real one.
    let inner = _round_up(address, alignment) - _HEADER_BYTES
    _size(inner).set(inner - block)
    _link(inner).set(_ALIGNED_IN_USE)
    return inner + _HEADER_BYTES


fn _allocate_small(size: Int) -> Int:
    let cache = _ensure_thread_cache()
    let list = cache + size
    if _first(list).get() == 0:
        var batch = _spare_batch(list).get()
        _spare_batch(list).set(0)
        if batch == 0:
            # Asking the heap takes its lock, so only ask when the span runs out or this list fed on the heap before.
            if _span_end(cache).get() - _span_start(cache).get() >= size and _is_fed(list).get() == 0:
                return _cut_from_span(cache, size)
            batch = _take_batch(size)
            _is_fed(list).set(batch)
        if batch == 0:
            return _cut_from_span(cache, size)
        _first(list).set(batch)
        _length(list).set(_BATCH_BLOCKS)
    return _pop(list)


fn _cut_from_span(cache: Int, size: Int) -> Int:
    var block = _span_start(cache).get()
    if _span_end(cache).get() - block < size:
        let span = _allocate_large(_SPAN_BYTES)
        if span == 0:
            return 0
        block = span + _HEADER_BYTES
        _span_end(cache).set(span + _SPAN_BYTES)
    _span_start(cache).set(block + size)
    _size(block).set(size)
    _link(block).set(_SMALL_IN_USE)
    return block


@always_inline
fn _pop(list: Int) -> Int:
    let block = _first(list).get()
    _first(list).set(_link(block).get())
    _length(list).set(_length(list).get() - 1)
    _link(block).set(_SMALL_IN_USE)
    return block


@always_inline
fn _free_small(block: Int):
    let size = _size(block).get()
    let list = _ensure_thread_cache() + size
    if _length(list).get() == _BATCH_BLOCKS:
        _retire_batch(list, size)
    _link(block).set(_first(list).get())
    _first(list).set(block)
    _length(list).set(_length(list).get() + 1)


@no_inline
fn _retire_batch(list: Int, size: Int):
    """Empties a full list. Keeping one batch back stops a loop at the boundary from taking the lock each time."""
    if _spare_batch(list).get() != 0:
        _give_batch(_spare_batch(list).get(), size)
        _is_fed(list).set(1)
    _spare_batch(list).set(_first(list).get())
    _first(list).set(0)
    _length(list).set(0)


@always_inline
fn _thread_cache() -> Int:
    return Pointer[UInt8](__mlir_op.`kindling.thread_pointer`[_type = Pointer[UInt8]._Raw]()).__int__()


@always_inline
fn _ensure_thread_cache() -> Int:
    if _thread_cache() == 0:
        _create_thread_cache()
    return _thread_cache()


@no_inline
fn _create_thread_cache():
    let block = _allocate_large(_CACHE_BYTES + _HEADER_BYTES)
    if block == 0:
        _out_of_memory(_CACHE_BYTES)
    let cache = Pointer[UInt8](block + _HEADER_BYTES)
    __mlir_op.`pop.memset`(cache.address, UInt8(0).value, Int(_CACHE_BYTES).value)
    __mlir_op.`kindling.set_thread_pointer`(cache.address)


@always_inline
fn _out_of_memory(bytes: Int):
    __mlir_op.`kindling.host`[name="out_of_memory"](bytes)


@always_inline
fn _block_size(bytes: Int) -> Int:
    return _round_up(bytes + _HEADER_BYTES, _NATURAL_ALIGNMENT)


@always_inline
fn _span_start(cache: Int) -> _Word:
    return _Word(cache, 0)


@always_inline
fn _span_end(cache: Int) -> _Word:
    return _Word(cache, 1)


@always_inline
fn _first(list: Int) -> _Word:
    return _Word(list, 0)


@always_inline
fn _length(list: Int) -> _Word:
    return _Word(list, 1)


@always_inline
fn _spare_batch(list: Int) -> _Word:
    return _Word(list, 2)


@always_inline
fn _is_fed(list: Int) -> _Word:
    """Whether the heap may well have a batch of this size."""
    return _Word(list, 3)
