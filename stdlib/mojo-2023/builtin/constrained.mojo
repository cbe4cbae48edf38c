"""Compile-time assertions."""


@always_inline
fn constrained[cond: Bool, msg: StringLiteral = "param assertion failed"]():
    """Rejects the program, with the message `msg`, if this call is compiled while `cond` is false."""
    __mlir_op.`kindling.constrain`[condition=cond, message=msg]()
