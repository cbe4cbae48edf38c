"""Lazy globals, which libraries of the time imported although they were private."""

from std.ffi._global import _Global as CurrentGlobal

comptime _TypedGlobal[name: StaticString, T: Movable, init_fn: def() thin -> T] = CurrentGlobal[name, init_fn]


@__or_else(_TypedGlobal)
comptime _Global[T: Movable, //, name: StaticString, init_fn: def() thin -> T] = CurrentGlobal[name, init_fn]
