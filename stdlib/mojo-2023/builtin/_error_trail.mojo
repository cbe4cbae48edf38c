"""Remembers the user's lines that an error passed through, in case nothing catches it.

The steps of all errors share one ring, so that raising allocates nothing. An error holds the number of its last step.
Threads may overwrite each other's steps, which loses only lines of errors that they are about to catch.
"""

from runtime._host import _write

alias _RING_SIZE = 64


@value
@register_passable("trivial")
struct _Step:
    var number: Int32
    var previous: Int32
    var line: Int32
    var column: Int32
    var function: StringLiteral


var _ring = StaticTuple[_RING_SIZE, _Step](_Step(0, 0, 0, 0, ""))
var _last_number: Int32 = 0


@no_inline
fn _add_step(previous: Int32, function: StringLiteral, line: Int32, column: Int32) -> Int32:
    if __mlir_op.`kindling.is_compile_time`():
        return 0
    let last = _step_at(previous)
    let is_recursion = last.function.data() == function.data() and last.line == line
    if is_recursion and last.number == previous:
        return previous
    let number = _last_number + 1
    _last_number = number
    _ring[number.to_int() & (_RING_SIZE - 1)] = _Step(number, previous, line, column, function)
    return number


@always_inline
fn _step_at(number: Int32) -> _Step:
    return _ring[number.to_int() & (_RING_SIZE - 1)]


@always_inline
fn _leave_function(inout error: Error, function: StringLiteral, line: Int32, column: Int32):
    """Called when an error leaves a user's function. `function` reads `name (path`."""
    error._trail = _add_step(error._trail, function, line, column)


fn _write_trail(number: Int32):
    """Writes the steps up to this one to standard error, innermost first."""
    let step = _step_at(number)
    if number == 0 or step.number != number:
        return
    if step.previous < number:
        _write_trail(step.previous)
    _write_text("  at ")
    _write_text(step.function)
    _write_text(":")
    _write_number(step.line)
    _write_text(":")
    _write_number(step.column)
    _write_text(")\n")


@no_inline
fn _write_text(text: StringLiteral):
    _write(2, text.data(), len(text))


fn _write_number(number: Int32):
    if number >= 10:
        _write_number(number // 10)
    _write(2, "0123456789".data().offset((number % 10).to_int()), 1)
