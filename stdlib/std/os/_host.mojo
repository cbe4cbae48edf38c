"""Calls to the host's file functions, each of which gives a count, or zero, or an error's number negated."""

from std._bridge import CoreInt, CoreText, core_text, from_core_int
from std.io.file_descriptor import _reason


def on_path[call: def(CoreText) thin -> CoreInt](path: StringSpan) -> Int:
    return from_core_int(call(core_text(path)))


def check(result: Int, action: StaticString, path: StringSpan) raises -> Int:
    if result < 0:
        raise Error(action, " '", path, "': ", _reason(result))
    return result
