"""Room in this memory for the Python arrays whose addresses the program has read."""

from runtime._sync import _Lock

from ._calls import _invoke_or_stop
from .object import PythonObject

alias _Block = DTypePointer[DType.uint8]
alias _ALIGNMENT = 64

# Being reachable from here, the blocks are no leak to checked mode.
var _blocks = List[_Block]()
var _lock = _Lock()


fn _mirror(address: PythonObject):
    """Gives the array at `address` a mirror, and frees those that Python is done with."""
    let block = _Block.aligned_alloc(_ALIGNMENT, max(_invoke_or_stop("mirror_size", address).__index__(), 1))
    _lock.acquire()
    _blocks.append(block)
    _lock.release()

    let expired = _invoke_or_stop("place_mirror", address, int(block))
    for i in range(_invoke_or_stop("len", expired).__index__()):
        _discard(_Block(_invoke_or_stop("getitem", expired, i).__index__()))


fn _discard(block: _Block):
    _lock.acquire()
    for i in range(len(_blocks)):
        if _blocks[i] == block:
            _ = _blocks.pop(i)
            break
    _lock.release()
    block.free()
