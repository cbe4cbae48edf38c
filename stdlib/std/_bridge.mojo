"""Carries values to and from the runtime and the kernels that both libraries share, which have types of their own."""

from _core.builtin.bool import Bool as CoreBool
from _core.builtin.dtype import DType as CoreDType
from _core.builtin.int import Int as CoreInt
from _core.builtin.simd import SIMD as CoreSIMD
from _core.builtin.string import String as CoreString
from _core.builtin.string_literal import StringLiteral as CoreLiteral
from _core.builtin.stringref import StringRef as CoreText
from _core.memory._dtype_pointer import DTypePointer as CoreScalarPointer
from _core.runtime._host import _report_failure

comptime RawPointer[T: AnyType] = __mlir_type[`!kgen.pointer<`, T, `>`]
comptime CoreBytes = CoreScalarPointer[CoreDType.int8]
comptime CoreVector[dtype: DType, size: Int] = CoreSIMD[core_dtype(dtype), core_int(size)]


@always_inline
def raw_index(value: Int) -> __mlir_type.index:
    return __mlir_op.`pop.cast`[_type = __mlir_type.index](value._mlir_value)


@always_inline
def from_raw_index(value: __mlir_type.index) -> Int:
    return __from_fields[Int](__mlir_op.`pop.cast`[_type = Int._Raw](value))


@always_inline
def core_int(value: Int) -> CoreInt:
    return __from_fields[CoreInt](raw_index(value))


@always_inline
def from_core_int(value: CoreInt) -> Int:
    return from_raw_index(value.value)


@always_inline
def core_bool(value: Bool) -> CoreBool:
    return __from_fields[CoreBool](value._mlir_value)


@always_inline
def core_literal(text: StringLiteral) -> CoreLiteral:
    return __from_fields[CoreLiteral](core_bytes(text.unsafe_ptr()), core_int(text._length))


def core_dtype(dtype: DType) -> CoreDType:
    if dtype == DType.int:
        return CoreDType.int64
    if dtype == DType.uint:
        return CoreDType.uint64
    return __from_fields[CoreDType](dtype._mlir_value)


@always_inline
def to_core[dtype: DType, size: Int, //](value: SIMD[dtype, size]) -> CoreVector[dtype, size]:
    comptime assert not dtype._is_byte_float(), "this function takes no floats of 8 bits or fewer: cast them first"
    return __from_fields[CoreVector[dtype, size]](value._mlir_value)


@always_inline
def from_core[dtype: DType, size: Int](value: CoreSIMD[_, _]) -> SIMD[dtype, size]:
    return __from_fields[SIMD[dtype, size]](value.value)


@always_inline
def core_bytes(pointer: Pointer[_, _]) -> CoreBytes:
    return CoreBytes(__mlir_op.`pop.pointer.bitcast`[_type = type_of(CoreBytes().address)](pointer.address))


@always_inline
def from_core_bytes(bytes: CoreBytes) -> Pointer[Byte, MutUntrackedOrigin]:
    var address = __mlir_op.`pop.pointer.bitcast`[_type = RawPointer[Byte]](bytes.address)
    return __from_fields[Pointer[Byte, MutUntrackedOrigin]](address)


@always_inline
def core_text(text: StringSpan) -> CoreText:
    """The result keeps nothing alive."""
    return CoreText(core_bytes(text.unsafe_ptr()), core_int(text.byte_length()))


def core_string(text: StringSpan) -> CoreString:
    return CoreString(core_text(text))


def from_core_text(text: CoreText) -> String:
    return String(StringSpan(unsafe_ptr=from_core_bytes(text.data), length=from_core_int(text.length)))


def from_core_string(text: CoreString) -> String:
    return from_core_text(text._strref_dangerous())


@no_inline
def report_failure(message: StringSpan):
    _report_failure(core_bytes(message.unsafe_ptr()), core_int(message.byte_length()))


@always_inline
def fail(message: StringSpan) -> Never:
    """Stops the program, or the compilation, with a message."""
    report_failure(message)
    return stop()


@always_inline
def stop() -> Never:
    __mlir_op.`kindling.unreachable`()
    return __mlir_op.`kindling.undef`[_type=Never]()
