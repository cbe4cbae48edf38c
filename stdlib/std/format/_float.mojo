"""Floats as text."""

from _core.builtin._format import _put_float
from std._bridge import core_bytes, from_core_int, to_core


def write_float[dtype: DType](mut writer: Some[Writer], value: Scalar[dtype]):
    var buffer = Array[Byte, 32](uninitialized=True)
    var length = from_core_int(_put_float(core_bytes(buffer.unsafe_ptr()), to_core(Float64(value))))
    writer.write_string(StringSpan(unsafe_ptr=buffer.unsafe_ptr(), length=length))
