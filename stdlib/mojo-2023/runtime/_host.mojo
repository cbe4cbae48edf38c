"""Output and failure: the host functions that any program may need."""


@always_inline
fn _write(fd: Int, data: DTypePointer[DType.int8], length: Int):
    """Writes to standard output (1) or standard error (2). Another thread's output never lands inside it."""
    __mlir_op.`kindling.host`[name="write"](fd, data, length)


@always_inline
fn _fail(message: StringLiteral):
    """Stops the program, or the compile-time evaluation, with a message."""
    _report_failure(message.data(), len(message))
    __mlir_op.`kindling.unreachable`()


@always_inline
fn _fail(data: DTypePointer[DType.int8], length: Int):
    _report_failure(data, length)
    __mlir_op.`kindling.unreachable`()


@no_inline
fn _report_failure(data: DTypePointer[DType.int8], length: Int):
    if _is_compile_time():
        __mlir_op.`kindling.compile_time_fail`(data.address, length.value)
    else:
        __mlir_op.`kindling.host`[name="fail"](data, length)


@always_inline
fn _is_compile_time() -> Bool:
    return Bool(__mlir_op.`kindling.is_compile_time`())
