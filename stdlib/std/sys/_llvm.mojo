"""The intrinsics of LLVM that mean the same on every processor."""

from std import bit, math
from std._bridge import fail
from std.builtin.dtype import _integral_type_of, _unsigned_integral_type_of

from .info import bit_width_of


def _is(name: StaticString, *operations: StaticString) -> Bool:
    """An intrinsic's name may end in the types that it is for, as in `llvm.ctpop.i64`."""
    for operation in operations:
        if String(name, ".").startswith(String("llvm.", operation, ".")):
            return True
    return False


def _refusal(name: StaticString) -> String:
    return String("the LLVM intrinsic '", name, "' is not supported")


@always_inline
def llvm_intrinsic[
    intrin: StaticString, type: AnyType, *types: AnyType, has_side_effect: Bool = True
](*args: *types) -> type:
    """Computes what the portable intrinsic `intrin` would. One for a particular processor is a compile error."""
    comptime if _is(intrin, "trap", "debugtrap"):
        fail(String(intrin, " was called"))
    elif _is(intrin, "assume", "donothing", "prefetch", "sideeffect"):
        return __mlir_op.`kindling.zero`[_type=type]()
    elif _is(intrin, "expect"):
        return __mlir_op.`pop.load`(Pointer(to=rebind[type](args[0])).address)
    else:
        comptime assert False, _refusal(intrin)


@always_inline
def llvm_intrinsic[
    dtype: DType, width: Int, //, intrin: StaticString, type: TrivialRegisterPassable, *, has_side_effect: Bool = True
](a: SIMD[dtype, width]) -> type:
    """For the intrinsics of one number."""
    comptime if _is(intrin, "vector.reduce.add"):
        return rebind[type](a.reduce_add())
    elif _is(intrin, "vector.reduce.mul"):
        return rebind[type](a.reduce_mul())
    elif _is(intrin, "vector.reduce.and"):
        return rebind[type](a.reduce_and())
    elif _is(intrin, "vector.reduce.or"):
        return rebind[type](a.reduce_or())
    else:
        return rebind[type](_unary[intrin](a))


@always_inline
def llvm_intrinsic[
    dtype: DType, width: Int, //, intrin: StaticString, type: TrivialRegisterPassable, *, has_side_effect: Bool = True
](a: SIMD[dtype, width], may_be_poison: Bool) -> type:
    """For `ctlz`, `cttz` and `abs`, whose flag changes nothing here."""
    return rebind[type](_unary[intrin](a))


@always_inline
def llvm_intrinsic[
    dtype: DType, width: Int, //, intrin: StaticString, type: TrivialRegisterPassable, *, has_side_effect: Bool = True
](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> type:
    """For the intrinsics of two numbers."""
    comptime if _is(intrin, "uadd", "usub", "umin", "umax"):
        comptime unsigned = _unsigned_integral_type_of[dtype]()
        return rebind[type](_binary[intrin](a.cast[unsigned](), b.cast[unsigned]()).cast[dtype]())
    elif _is(intrin, "sadd", "ssub", "smin", "smax"):
        comptime signed = _integral_type_of[dtype]()
        return rebind[type](_binary[intrin](a.cast[signed](), b.cast[signed]()).cast[dtype]())
    else:
        return rebind[type](_binary[intrin](a, b))


@always_inline
def llvm_intrinsic[
    dtype: DType, width: Int, //, intrin: StaticString, type: TrivialRegisterPassable, *, has_side_effect: Bool = True
](a: SIMD[dtype, width], b: SIMD[dtype, width], c: SIMD[dtype, width]) -> type:
    """For the intrinsics of three numbers."""
    comptime if _is(intrin, "fma", "fmuladd"):
        return rebind[type](a.fma(b, c))
    else:
        comptime assert _is(intrin, "fshl", "fshr"), _refusal(intrin)
        var last = type_of(a.to_bits())(bit_width_of[dtype]() - 1)
        var count = c.to_bits() & last
        # A shift by the whole width would wrap around, so the other operand's bits come over in two steps.
        comptime if _is(intrin, "fshl"):
            return rebind[type]((a.to_bits() << count | b.to_bits() >> 1 >> (last - count)).cast[dtype]())
        else:
            return rebind[type]((b.to_bits() >> count | a.to_bits() << 1 << (last - count)).cast[dtype]())


@always_inline
def _unary[dtype: DType, width: Int, //, name: StaticString](a: SIMD[dtype, width]) -> SIMD[dtype, width]:
    comptime if _is(name, "bitreverse"):
        return bit.bit_reverse(a)
    elif _is(name, "bswap"):
        return bit.byte_swap(a)
    elif _is(name, "ctlz"):
        return bit.count_leading_zeros(a)
    elif _is(name, "cttz"):
        return bit.count_trailing_zeros(a)
    elif _is(name, "ctpop"):
        return bit.pop_count(a)
    elif _is(name, "abs", "fabs"):
        return abs(a)
    elif _is(name, "roundeven", "rint", "nearbyint"):
        return round(a)
    elif _is(name, "floor"):
        return math.floor(a)
    elif _is(name, "ceil"):
        return math.ceil(a)
    elif _is(name, "trunc"):
        return math.trunc(a)
    elif _is(name, "sqrt"):
        return math.sqrt(a)
    elif _is(name, "sin"):
        return math.sin(a)
    elif _is(name, "cos"):
        return math.cos(a)
    elif _is(name, "tan"):
        return math.tan(a)
    elif _is(name, "exp"):
        return math.exp(a)
    elif _is(name, "exp2"):
        return math.exp2(a)
    elif _is(name, "log"):
        return math.log(a)
    elif _is(name, "log2"):
        return math.log2(a)
    elif _is(name, "log10"):
        return math.log10(a)
    else:
        comptime assert _is(name, "round"), _refusal(name)
        return math.trunc(a) + math.trunc(2 * math.modf(a)[1])


@always_inline
def _binary[
    dtype: DType, width: Int, //, name: StaticString
](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[dtype, width]:
    comptime V = SIMD[dtype, width]
    comptime if _is(name, "uadd.sat"):
        return a + min(b, ~a)
    elif _is(name, "usub.sat"):
        return max(a, b) - b
    elif _is(name, "sadd.sat"):
        return a.clamp(V.MIN - min(b, 0), V.MAX - max(b, 0)) + b
    elif _is(name, "ssub.sat"):
        return a.clamp(V.MIN + max(b, 0), V.MAX + min(b, 0)) - b
    elif _is(name, "umin", "smin", "minnum"):
        return a.ne(a).select(b, min(a, b))
    elif _is(name, "umax", "smax", "maxnum"):
        return a.ne(a).select(b, max(a, b))
    elif _is(name, "copysign"):
        return math.copysign(a, b)
    elif _is(name, "expect"):
        return a
    else:
        comptime assert _is(name, "pow"), _refusal(name)
        return a**b
