"""The `printf` family. The host does the formatting."""

from builtin._reflection import _feature
from runtime._files import _STDOUT, _Bytes, _receive_text, _write_all
from runtime._host import _write

from ._lending import _read_block, _whole_text
from .errno import _c_result
from .stdio import _File


fn printf(format: _Bytes, *rest: UInt64) -> Int32:
    let text = _format(format, rest)
    _write(_STDOUT, text._as_ptr(), len(text))
    return len(text)


fn dprintf(fd: Int32, format: _Bytes, *rest: UInt64) -> Int32:
    let text = _format(format, rest)
    let result = _write_all(fd.to_int(), text._as_ptr(), len(text))
    text._strref_keepalive()
    return _c_result(result)


fn fprintf(file: _File, format: _Bytes, *rest: UInt64) -> Int32:
    let text = _format(format, rest)
    let result = file[0].write(text._as_ptr(), len(text))
    text._strref_keepalive()
    return result


fn sprintf(into: _Bytes, format: _Bytes, *rest: UInt64) -> Int32:
    return _store(_format(format, rest), into, Int.MAX)


fn snprintf(into: _Bytes, capacity: Int, format: _Bytes, *rest: UInt64) -> Int32:
    return _store(_format(format, rest), into, capacity)


fn _store(text: String, into: _Bytes, capacity: Int) -> Int:
    if capacity > 0:
        let length = min(len(text), capacity - 1)
        memcpy(into, text._as_ptr(), length)
        into[length] = 0
    return len(text)


fn _format(format: _Bytes, values: VariadicList[UInt64]) -> String:
    @parameter
    fn ask(into: _Bytes, capacity: Int) -> Int:
        return __mlir_op.`kindling.host`[name="libc_format", _type=Int](_whole_text(format), values, into, capacity)

    @parameter
    if _feature["checked"]():
        _read_texts(format, values)
    var text = String()
    _ = _receive_text[ask](text)
    return text^


fn _read_texts(format: _Bytes, values: VariadicList[UInt64]):
    """Reads what the host will for each `%s`."""
    let lengths = DTypePointer[DType.uint32].alloc(len(values) + 1)
    memset_zero(lengths, len(values))
    __mlir_op.`kindling.host`[name="libc_format_reads"](_whole_text(format), values, lengths)
    for i in range(len(values)):
        _read_block(_Bytes(Pointer[Int8].__from_index(values[i].to_int())), lengths[i].to_int())
    lengths.free()
