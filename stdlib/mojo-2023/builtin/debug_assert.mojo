"""Run-time assertions that cost nothing unless they are switched on."""

from runtime._host import _fail

from ._reflection import _feature, _is_defined

alias _ASSERTIONS_STOP = _feature["checked"]() or _is_defined["MOJO_ENABLE_ASSERTIONS"]()


@always_inline
fn debug_assert[C: Boolable, M: Stringable](cond: C, msg: M):
    """Stops the program if `cond` is false, in checked mode or with `-D MOJO_ENABLE_ASSERTIONS`.

    With `-D ASSERT_WARNING` it prints the message and carries on. Otherwise it does nothing.
    """

    @parameter
    if _is_defined["ASSERT_WARNING"]():
        if not cond.__bool__():
            print("Assert Warning:", msg)
    elif _ASSERTIONS_STOP:
        if not cond.__bool__():
            _fail_with("Assert Error: " + msg.__str__())


@always_inline
fn _check_index(index: Int, limit: Int, limit_name: StringLiteral = "length"):
    """Stops the program at an index out of range, when assertions are on."""

    @parameter
    if _ASSERTIONS_STOP:
        if UInt64(index) >= UInt64(limit):
            _fail_index(index, limit, limit_name)


@no_inline
fn _fail_index(index: Int, limit: Int, limit_name: StringLiteral):
    _fail_with("index " + String(index) + " is out of bounds for " + limit_name + " " + String(limit))


fn _fail_with(message: String):
    _fail(message._as_ptr(), len(message))
