"""`time.h`, and sleeping. The host does the calendar."""

from runtime._files import _Bytes
from time import time as clocks

from ._lending import _whole_block, _whole_text

alias _BILLION = 1_000_000_000
alias _CLOCK_REALTIME = 0
alias _CALENDAR_BYTES = 48

# A `struct tm`, which the functions without `_r` share.
var _calendar = StaticTuple[7, Int]()


fn time(into: Pointer[Int] = Pointer[Int]()) -> Int:
    let seconds = clocks._epoch_nanoseconds() // _BILLION
    if into:
        into.store(seconds)
    return seconds


fn clock() -> Int:
    return clocks.now() // 1000


fn clock_gettime(clock_id: Int32, into: Pointer[Int]) -> Int32:
    let nanoseconds = clocks._epoch_nanoseconds() if clock_id == _CLOCK_REALTIME else clocks.now()
    into[0] = nanoseconds // _BILLION
    into[1] = nanoseconds % _BILLION
    return 0


fn gettimeofday(into: Pointer[Int], zone: _Bytes = _Bytes()) -> Int32:
    _ = clock_gettime(_CLOCK_REALTIME, into)
    into[1] //= 1000
    return 0


fn sleep(seconds: UInt32) -> UInt32:
    clocks.sleep(seconds.to_int())
    return 0


fn usleep(microseconds: UInt32) -> Int32:
    clocks.sleep(microseconds.cast[DType.float64]() / 1e6)
    return 0


fn nanosleep(duration: Pointer[Int], remaining: Pointer[Int] = Pointer[Int]()) -> Int32:
    clocks.sleep(Float64(duration[0]) + Float64(duration[1]) / 1e9)
    return 0


fn gmtime_r(seconds: Pointer[Int], into: _Bytes) -> _Bytes:
    __mlir_op.`kindling.host`[name="libc_split_time"](seconds.load(), False, _whole(into))
    return into


fn localtime_r(seconds: Pointer[Int], into: _Bytes) -> _Bytes:
    __mlir_op.`kindling.host`[name="libc_split_time"](seconds.load(), True, _whole(into))
    return into


fn gmtime(seconds: Pointer[Int]) -> _Bytes:
    return gmtime_r(seconds, _shared_calendar())


fn localtime(seconds: Pointer[Int]) -> _Bytes:
    return localtime_r(seconds, _shared_calendar())


fn timegm(calendar: _Bytes) -> Int:
    return __mlir_op.`kindling.host`[name="libc_join_time", _type=Int](_whole(calendar), False)


fn mktime(calendar: _Bytes) -> Int:
    return __mlir_op.`kindling.host`[name="libc_join_time", _type=Int](_whole(calendar), True)


fn strftime(into: _Bytes, capacity: Int, format: _Bytes, calendar: _Bytes) -> Int:
    let length = __mlir_op.`kindling.host`[name="libc_format_time", _type=Int](
        _whole_text(format), _whole(calendar), into, capacity - 1
    )
    if length >= capacity:
        return 0
    into[length] = 0
    return length


fn strptime(text: _Bytes, format: _Bytes, calendar: _Bytes) -> _Bytes:
    let length = __mlir_op.`kindling.host`[name="libc_parse_time", _type=Int](
        _whole_text(text), _whole_text(format), _whole(calendar)
    )
    return text + length if length >= 0 else _Bytes()


fn _shared_calendar() -> _Bytes:
    return Pointer.address_of(_calendar).bitcast[Int8]()


fn _whole(calendar: _Bytes) -> _Bytes:
    return _whole_block(calendar, _CALENDAR_BYTES)
