"""The operators of `object`. They follow Python, except that integers have 64 bits and wrap around.

What two integers need is inlined, so the test of a kind that the optimizer knows folds away. All else is a call.
"""

from ._object_value import _ObjectValue


@always_inline
fn _operate[symbol: StringLiteral](lhs: object, rhs: object) raises -> object:
    """Applies a binary operator that gives an integer for two integers."""
    let a = lhs._value
    let b = rhs._value
    if a.is_int() & b.is_int() & _is_ordinary[symbol](b.bits):
        return _apply[symbol](Int64(a.bits), Int64(b.bits))

    @parameter
    if symbol == "//" or symbol == "%":
        return _division[symbol](lhs, rhs)
    elif symbol == "<<" or symbol == ">>":
        return _shift[symbol](lhs, rhs)
    elif symbol == "&" or symbol == "|" or symbol == "^":
        return _bitwise[symbol](lhs, rhs)
    else:
        return _arithmetic[symbol](lhs, rhs)


@always_inline
fn _is_ordinary[symbol: StringLiteral](operand: Int) -> Bool:
    """Whether the machine's operation does what Python's does with this on its right."""

    @parameter
    if symbol == "//" or symbol == "%":
        return operand != 0
    elif symbol == "<<" or symbol == ">>":
        return operand & 63 == operand
    else:
        return True


@no_inline
fn _arithmetic[symbol: StringLiteral](lhs: object, rhs: object) raises -> object:
    """Applies `+`, `-` or `*`."""
    let a = lhs._value
    let b = rhs._value
    if a.is_whole() and b.is_whole():
        return _apply[symbol](Int64(a.bits), Int64(b.bits))
    if a.is_number() and b.is_number():
        return _apply[symbol](a.get_as_float(), b.get_as_float())
    return _combine(symbol, lhs, rhs)


@no_inline
fn _division[symbol: StringLiteral](lhs: object, rhs: object) raises -> object:
    """Applies `/`, `//` or `%`."""
    let a = lhs._value
    let b = rhs._value
    if not (a.is_number() and b.is_number()):
        return _combine(symbol, lhs, rhs)
    if b.get_as_float() == 0:
        raise Error("division by zero")
    if symbol != "/" and a.is_whole() and b.is_whole():
        return _apply[symbol](Int64(a.bits), Int64(b.bits))
    return _apply[symbol](a.get_as_float(), b.get_as_float())


@no_inline
fn _bitwise[symbol: StringLiteral](lhs: object, rhs: object) raises -> object:
    """Applies `&`, `|` or `^`."""
    let a = lhs._value
    let b = rhs._value
    if not (a.is_whole() and b.is_whole()):
        return _combine(symbol, lhs, rhs)
    let bits = _apply[symbol](Int64(a.bits), Int64(b.bits))
    return object(bits != 0) if a.is_bool() and b.is_bool() else object(bits)


@no_inline
fn _shift[symbol: StringLiteral](lhs: object, rhs: object) raises -> object:
    """Applies `<<` or `>>`."""
    let a = lhs._value
    let b = rhs._value
    if not (a.is_whole() and b.is_whole()):
        return _combine(symbol, lhs, rhs)
    if b.bits < 0:
        raise Error("negative shift count")
    # The machine takes counts modulo 64, so a long shift is made in two steps.
    let first = min(b.bits, 63)
    return _apply[symbol](_apply[symbol](Int64(a.bits), Int64(first)), Int64(b.bits > first))


fn _power(lhs: object, rhs: object) raises -> object:
    let a = lhs._value
    let b = rhs._value
    if not (a.is_number() and b.is_number()):
        return _combine("**", lhs, rhs)
    if a.is_whole() and b.is_whole() and b.bits >= 0:
        return a.bits**b.bits
    return a.get_as_float() ** b.get_as_float()


@always_inline
fn _apply[symbol: StringLiteral, type: DType](a: SIMD[type, 1], b: SIMD[type, 1]) -> SIMD[type, 1]:
    @parameter
    if symbol == "+":
        return a + b
    elif symbol == "-":
        return a - b
    elif symbol == "*":
        return a * b
    elif symbol == "/":
        return a / b
    elif symbol == "//":
        return a // b
    elif symbol == "%":
        return a % b
    elif symbol == "&":
        return a & b
    elif symbol == "|":
        return a | b
    elif symbol == "^":
        return a ^ b
    elif symbol == "<<":
        return a << b
    else:
        return a >> b


@no_inline
fn _combine(symbol: StringLiteral, lhs: object, rhs: object) raises -> object:
    """Applies an operator to operands that are not both numbers."""
    let a = lhs._value
    let b = rhs._value
    if symbol == "+" and a.is_str() and b.is_str():
        return String(a.text()) + String(b.text())
    if symbol == "+" and a.is_list() and b.is_list():
        return a.items()[] + b.items()[]
    if symbol == "*" and a.is_str() and b.is_whole():
        return String(a.text()) * b.bits
    if symbol == "*" and a.is_list() and b.is_whole():
        return a.items()[] * b.bits
    if symbol == "*" and a.is_whole() and (b.is_str() or b.is_list()):
        return _combine(symbol, rhs, lhs)
    raise _unsupported(symbol, a, b)


fn _unsupported(symbol: StringLiteral, a: _ObjectValue, b: _ObjectValue) -> Error:
    return Error("Operator " + String(symbol) + " does not apply to types " + a.type_name() + " and " + b.type_name())


@no_inline
fn _add_in_place(lhs: object, rhs: object) raises -> object:
    """Returns what `lhs` is after `+=`. A list is extended, for all that share it."""
    if lhs._value.is_list() and rhs._value.is_list():
        __get_address_as_lvalue(lhs._value.items().address).extend(rhs._value.items()[])
        return lhs
    return _arithmetic["+"](lhs, rhs)


@always_inline
fn _are_equal(a: _ObjectValue, b: _ObjectValue) -> Bool:
    return a.bits == b.bits if a.is_int() & b.is_int() else _are_equal_by_kind(a, b)


@no_inline
fn _are_equal_by_kind(a: _ObjectValue, b: _ObjectValue) -> Bool:
    if a.is_whole() and b.is_whole():
        return a.bits == b.bits
    if a.is_number() and b.is_number():
        return a.get_as_float() == b.get_as_float()
    if a.kind != b.kind:
        return False
    if a.address == b.address:
        return True
    if a.is_str():
        return a.text() == b.text()
    if a.is_list():
        return len(a.items()[]) == len(b.items()[]) == _shared_prefix(a.items()[], b.items()[])
    return False


@always_inline
fn _precedes(symbol: StringLiteral, a: _ObjectValue, b: _ObjectValue, or_equals: Bool) raises -> Bool:
    if a.is_int() & b.is_int():
        return or_equals._select(a.bits <= b.bits, a.bits < b.bits)
    return _precedes_by_kind(symbol, a, b, or_equals)


@no_inline
fn _precedes_by_kind(symbol: StringLiteral, a: _ObjectValue, b: _ObjectValue, or_equals: Bool) raises -> Bool:
    if a.is_whole() and b.is_whole():
        return a.bits <= b.bits if or_equals else a.bits < b.bits
    if a.is_number() and b.is_number():
        return a.get_as_float() <= b.get_as_float() if or_equals else a.get_as_float() < b.get_as_float()
    if a.is_str() and b.is_str():
        return a.text() <= b.text() if or_equals else a.text() < b.text()
    if not (a.is_list() and b.is_list()):
        raise _unsupported(symbol, a, b)
    let shared = _shared_prefix(a.items()[], b.items()[])
    if shared == len(b.items()[]):
        return or_equals and shared == len(a.items()[])
    if shared == len(a.items()[]):
        return True
    return _precedes_by_kind(symbol, a.items()[][shared]._value, b.items()[][shared]._value, or_equals)


fn _shared_prefix(a: List[object], b: List[object]) -> Int:
    var count = 0
    while count < min(len(a), len(b)) and _are_equal_by_kind(a[count]._value, b[count]._value):
        count += 1
    return count
