"""Checked mode cannot see what the host reads. These read the same bytes first, where it can."""

from builtin._reflection import _feature
from runtime._files import _Bytes


@always_inline
fn _whole_text(text: _Bytes) -> _Bytes:
    """Returns `text`, which must end in a zero."""

    @parameter
    if _feature["checked"]():
        var length = 0
        while text[length] != 0:
            length += 1
    return text


@always_inline
fn _whole_block(block: _Bytes, size: Int) -> _Bytes:
    """Returns `block`, which must hold `size` bytes."""

    @parameter
    if _feature["checked"]():
        _ = block[size - 1]
    return block


@always_inline
fn _read_block(block: _Bytes, size: Int):
    """Reads each of `size` bytes."""

    @parameter
    if _feature["checked"]():
        for i in range(size):
            _ = block[i]
