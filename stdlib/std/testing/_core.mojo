"""What the assertions and the suite take from the core."""

import _core.sys.arg as arg
from _core.time.time import now
from std._bridge import core_int, core_string, from_core_int, from_core_string, from_core_text


def argv() -> List[String]:
    return [from_core_text(arg.argv()[core_int(i)]) for i in range(from_core_int(arg.argv().__len__()))]


def perf_counter_ns() -> Int:
    return from_core_int(now())


def find(text: String, part: String) -> Int:
    return from_core_int(core_string(text).find(core_string(part)))


def replace(text: String, old: String, new: String) -> String:
    return from_core_string(core_string(text).replace(core_string(old), core_string(new)))
