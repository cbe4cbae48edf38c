"""Vectors of machine numbers, and the scalar types, which are vectors of one lane."""

from math.limit import max_finite, max_or_inf, min_finite, min_or_neginf

from ._format import _put_scalar
from ._simd_algorithms import _add, _and, _float_modulo, _integer_power, _max, _min, _multiply, _or, _power
from .hash import _hash_simd

alias Scalar = SIMD[size=1]
"""A vector of one lane, as in `Scalar[DType.int32]`."""
alias Int8 = SIMD[DType.int8, 1]
"""A signed 8-bit integer."""
alias Int16 = SIMD[DType.int16, 1]
"""A signed 16-bit integer."""
alias Int32 = SIMD[DType.int32, 1]
"""A signed 32-bit integer."""
alias Int64 = SIMD[DType.int64, 1]
"""A signed 64-bit integer."""
alias UInt8 = SIMD[DType.uint8, 1]
"""An unsigned 8-bit integer."""
alias UInt16 = SIMD[DType.uint16, 1]
"""An unsigned 16-bit integer."""
alias UInt32 = SIMD[DType.uint32, 1]
"""An unsigned 32-bit integer."""
alias UInt64 = SIMD[DType.uint64, 1]
"""An unsigned 64-bit integer."""
alias Float16 = SIMD[DType.float16, 1]
"""A 16-bit float."""
alias BFloat16 = SIMD[DType.bfloat16, 1]
"""The upper half of a `Float32`: the same range, with 8 bits of precision."""
alias Float32 = SIMD[DType.float32, 1]
"""A 32-bit float."""
alias Float64 = SIMD[DType.float64, 1]
"""A 64-bit float."""


@register_passable("trivial")
struct SIMD[type: DType, size: Int = simdwidthof[type]()](Sized, Intable, Stringable, Hashable, CollectionElement):
    """A vector whose operators work on every lane at once. Integer lanes wrap around.

    Parameters:
        type: The type of each lane.
        size: The number of lanes, a power of two. By default, as many as fit a 128-bit register.
    """

    alias element_type = type
    """The type of each lane."""
    alias MAX = Self(max_or_inf[type]())
    """The largest value, which for floats is infinity."""
    alias MIN = Self(min_or_neginf[type]())
    """The smallest value, which for floats is negative infinity."""
    alias MAX_FINITE = Self(max_finite[type]())
    """The largest finite value."""
    alias MIN_FINITE = Self(min_finite[type]())
    """The most negative finite value."""
    alias _Raw = __mlir_type[`!pop.simd<`, size, `, `, type, `>`]
    alias _RawLane = __mlir_type[`!pop.simd<`, 1, `, `, type, `>`]
    alias _Mask = SIMD[DType.bool, size]

    var value: __mlir_type[`!pop.simd<`, size, `, `, type, `>`]
    """The underlying primitive."""

    # Construction

    @always_inline
    fn __init__() -> Self:
        """Makes a vector of zeros."""
        return Self {value: __mlir_op.`kindling.zero`[_type = Self._Raw]()}

    @always_inline
    fn __init__(value: __mlir_type[`!pop.simd<`, size, `, `, type, `>`]) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __init__(value: SIMD[type, 1]) -> Self:
        """Puts a scalar in every lane."""
        return Self.splat(value)

    @always_inline
    fn __init__(value: Int) -> Self:
        """Puts an integer in every lane."""
        let lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value.value)
        return Self {value: __mlir_op.`pop.simd.splat`[_type = Self._Raw](lane)}

    @always_inline
    fn __init__(value: IntLiteral) -> Self:
        """Puts an integer literal in every lane."""
        let lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value.value)
        return Self {value: __mlir_op.`pop.simd.splat`[_type = Self._Raw](lane)}

    @always_inline
    fn __init__(value: FloatLiteral) -> Self:
        """Puts a float literal in every lane."""
        let lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value.value)
        return Self {value: __mlir_op.`pop.simd.splat`[_type = Self._Raw](lane)}

    @always_inline
    fn __init__(value: Bool) -> Self:
        """Puts 1 for `True`, or 0 for `False`, in every lane."""
        let lane = __mlir_op.`pop.cast`[_type = Self._RawLane](value.value)
        return Self {value: __mlir_op.`pop.simd.splat`[_type = Self._Raw](lane)}

    @explicit
    @always_inline
    fn __init__[source: DType](value: SIMD[source, size]) -> Self:
        """Converts each lane, like `cast`."""
        return value.cast[type]()

    @always_inline
    fn __init__(first: SIMD[type, 1], second: SIMD[type, 1], *rest: SIMD[type, 1]) -> Self:
        """Makes a vector from its lanes. Lanes that are left out are zero."""
        constrained[size > 1, "a scalar takes one value"]()
        debug_assert(len(rest) + 2 <= size, "there are more values than the vector has lanes")
        var result = Self()
        result[0] = first
        result[1] = second

        @unroll
        for i in range(size - 2):
            if i < len(rest):
                result[i + 2] = rest[i]
        return result

    @staticmethod
    @always_inline
    fn splat(value: SIMD[type, 1]) -> Self:
        """Puts a scalar in every lane."""
        return Self {value: __mlir_op.`pop.simd.splat`[_type = Self._Raw](value.value)}

    # Lanes and conversion

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of lanes."""
        return size

    @always_inline
    fn __getitem__(self, index: Int) -> SIMD[type, 1]:
        """Returns one lane."""
        return SIMD[type, 1](__mlir_op.`pop.simd.extractelement`(self.value, index.value))

    @always_inline
    fn __setitem__(inout self, index: Int, lane: SIMD[type, 1]):
        """Replaces one lane."""
        self.value = __mlir_op.`pop.simd.insertelement`(self.value, lane.value, index.value)

    @always_inline
    fn __contains__(self, lane: SIMD[type, 1]) -> Bool:
        """Whether any lane equals `lane`."""
        return Bool(__mlir_op.`pop.simd.any`((self == Self.splat(lane)).value))

    @always_inline
    fn cast[target: DType](self) -> SIMD[target, size]:
        """Converts each lane by value. Integers wrap; floats lose their fraction and saturate."""
        return SIMD[target, size](__mlir_op.`pop.cast`[_type = SIMD[target, size]._Raw](self.value))

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether no lane is zero."""
        return Bool(__mlir_op.`pop.simd.all`(self.cast[DType.bool]().value))

    @always_inline
    fn __int__(self) -> Int:
        """Converts a scalar to an `Int`. A float loses its fraction."""
        constrained[size == 1, "only a scalar converts to an Int"]()
        return Int(__mlir_op.`pop.cast`[_type = __mlir_type.index](self[0].value))

    @always_inline
    fn to_int(self) -> Int:
        """Converts a scalar to an `Int`. A float loses its fraction."""
        return self.__int__()

    @always_inline
    fn __hash__(self) -> Int:
        """Returns a hash of all the lanes."""
        return _hash_simd(self)

    @always_inline
    fn _put_text(self, out: DTypePointer[DType.int8]) -> Int:
        return _put_scalar(out, self[0])

    fn __str__(self) -> String:
        """Returns the lanes in brackets, or a scalar alone."""
        var text = String()

        @parameter
        if size == 1:
            text._append_number(self[0])
        else:
            for i in range(size):
                text += ", " if i > 0 else "["
                text._append_number(self[i])
            text += "]"
        return text^

    fn _to_object(self) -> object:
        return object(rebind[SIMD[type, 1]](self))

    fn _to_python(self) -> PythonObject:
        return PythonObject(rebind[SIMD[type, 1]](self))

    # Operators

    @always_inline
    fn __eq__(self, rhs: Self) -> SIMD[DType.bool, size]:
        """Whether each lane equals that of `rhs`."""
        return Self._Mask(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> SIMD[DType.bool, size]:
        """Whether each lane differs from that of `rhs`."""
        return Self._Mask(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn __lt__(self, rhs: Self) -> SIMD[DType.bool, size]:
        """Whether each lane is less than that of `rhs`."""
        return Self._Mask(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.value, rhs.value))

    @always_inline
    fn __le__(self, rhs: Self) -> SIMD[DType.bool, size]:
        """Whether each lane is at most that of `rhs`."""
        return Self._Mask(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.value, rhs.value))

    @always_inline
    fn __gt__(self, rhs: Self) -> SIMD[DType.bool, size]:
        """Whether each lane is greater than that of `rhs`."""
        return Self._Mask(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.value, rhs.value))

    @always_inline
    fn __ge__(self, rhs: Self) -> SIMD[DType.bool, size]:
        """Whether each lane is at least that of `rhs`."""
        return Self._Mask(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self.value, rhs.value))

    @always_inline
    fn __neg__(self) -> Self:
        """Returns the negation."""
        return Self {value: __mlir_op.`pop.neg`(self.value)}

    @always_inline
    fn __pos__(self) -> Self:
        """Returns the value unchanged."""
        return self

    @always_inline
    fn __invert__(self) -> Self:
        """Flips every bit."""
        return Self {value: __mlir_op.`pop.not`(self.value)}

    @always_inline
    fn __abs__(self) -> Self:
        """Returns the absolute value."""
        return Self {value: __mlir_op.`pop.abs`(self.value)}

    @always_inline
    fn __floor__(self) -> Self:
        """Rounds floats down."""
        return Self {value: __mlir_op.`pop.floor`(self.value)}

    @always_inline
    fn __ceil__(self) -> Self:
        """Rounds floats up."""
        return Self {value: __mlir_op.`pop.ceil`(self.value)}

    @always_inline
    fn __trunc__(self) -> Self:
        """Rounds floats towards zero."""
        return Self {value: __mlir_op.`pop.trunc`(self.value)}

    @always_inline
    fn __add__(self, rhs: Self) -> Self:
        """Returns the sum."""
        return Self {value: __mlir_op.`pop.add`(self.value, rhs.value)}

    @always_inline
    fn __sub__(self, rhs: Self) -> Self:
        """Returns the difference."""
        return Self {value: __mlir_op.`pop.sub`(self.value, rhs.value)}

    @always_inline
    fn __mul__(self, rhs: Self) -> Self:
        """Returns the product, which for `bool` lanes is their conjunction."""

        @parameter
        if type.is_bool():
            return self & rhs
        else:
            return Self {value: __mlir_op.`pop.mul`(self.value, rhs.value)}

    @always_inline
    fn __truediv__(self, rhs: Self) -> Self:
        """Returns the quotient. Integer lanes stay integers, rounded towards zero."""
        return Self {value: __mlir_op.`pop.div`(self.value, rhs.value)}

    @always_inline
    fn __floordiv__(self, rhs: Self) -> Self:
        """Returns the quotient, rounded down."""

        @parameter
        if type.is_floating_point():
            return (self / rhs).__floor__()
        else:
            return Self {value: __mlir_op.`pop.floordiv`(self.value, rhs.value)}

    @always_inline
    fn __mod__(self, rhs: Self) -> Self:
        """Returns the remainder, which has the divisor's sign."""

        @parameter
        if type.is_floating_point():
            return _float_modulo(self, rhs)
        else:
            return Self {value: __mlir_op.`pop.floormod`(self.value, rhs.value)}

    @always_inline
    fn __pow__(self, exponent: Int) -> Self:
        """Raises each lane to a whole power."""
        return _integer_power(self, exponent)

    @always_inline
    fn __pow__(self, exponent: Self) -> Self:
        """Raises each lane to the power in the same lane of `exponent`."""
        return _power(self, exponent)

    @always_inline
    fn __pow__[exponent_type: DType](self, exponent: SIMD[exponent_type, size]) -> Self:
        """Raises each lane to a power of another type."""
        return _power(self, exponent)

    @always_inline
    fn __lshift__(self, rhs: Self) -> Self:
        """Shifts left by `rhs` bits."""
        return Self {value: __mlir_op.`pop.shl`(self.value, rhs.value)}

    @always_inline
    fn __rshift__(self, rhs: Self) -> Self:
        """Shifts right by `rhs` bits, keeping the sign."""
        return Self {value: __mlir_op.`pop.shr`(self.value, rhs.value)}

    @always_inline
    fn __and__(self, rhs: Self) -> Self:
        """Returns the bitwise and."""
        return Self {value: __mlir_op.`pop.and`(self.value, rhs.value)}

    @always_inline
    fn __or__(self, rhs: Self) -> Self:
        """Returns the bitwise or."""
        return Self {value: __mlir_op.`pop.or`(self.value, rhs.value)}

    @always_inline
    fn __xor__(self, rhs: Self) -> Self:
        """Returns the bitwise exclusive or."""
        return Self {value: __mlir_op.`pop.xor`(self.value, rhs.value)}

    @always_inline
    fn __radd__(self, lhs: Self) -> Self:
        """Returns `lhs + self`."""
        return lhs + self

    @always_inline
    fn __rsub__(self, lhs: Self) -> Self:
        """Returns `lhs - self`."""
        return lhs - self

    @always_inline
    fn __rmul__(self, lhs: Self) -> Self:
        """Returns `lhs * self`."""
        return lhs * self

    @always_inline
    fn __rtruediv__(self, lhs: Self) -> Self:
        """Returns `lhs / self`."""
        return lhs / self

    @always_inline
    fn __rfloordiv__(self, lhs: Self) -> Self:
        """Returns `lhs // self`."""
        return lhs // self

    @always_inline
    fn __rmod__(self, lhs: Self) -> Self:
        """Returns `lhs % self`."""
        return lhs % self

    @always_inline
    fn __rpow__(self, lhs: Self) -> Self:
        """Returns `lhs ** self`."""
        return lhs ** self

    @always_inline
    fn __rlshift__(self, lhs: Self) -> Self:
        """Returns `lhs << self`."""
        return lhs << self

    @always_inline
    fn __rrshift__(self, lhs: Self) -> Self:
        """Returns `lhs >> self`."""
        return lhs >> self

    @always_inline
    fn __rand__(self, lhs: Self) -> Self:
        """Returns `lhs & self`."""
        return lhs & self

    @always_inline
    fn __ror__(self, lhs: Self) -> Self:
        """Returns `lhs | self`."""
        return lhs | self

    @always_inline
    fn __rxor__(self, lhs: Self) -> Self:
        """Returns `lhs ^ self`."""
        return lhs ^ self

    @always_inline
    fn fma(self, multiplier: Self, accumulator: Self) -> Self:
        """Returns `self * multiplier + accumulator`, which may be rounded once or twice."""

        @parameter
        if type.is_floating_point():
            return Self {value: __mlir_op.`pop.fma`(self.value, multiplier.value, accumulator.value)}
        else:
            return self * multiplier + accumulator

    @always_inline
    fn min(self, other: Self) -> Self:
        """Returns the smaller of each pair of lanes."""
        return Self {value: __mlir_op.`pop.min`(self.value, other.value)}

    @always_inline
    fn max(self, other: Self) -> Self:
        """Returns the larger of each pair of lanes."""
        return Self {value: __mlir_op.`pop.max`(self.value, other.value)}

    @always_inline
    fn clamp(self, lower_bound: Self, upper_bound: Self) -> Self:
        """Limits each lane to a range."""
        return self.max(lower_bound).min(upper_bound)

    @always_inline
    fn select[
        result_type: DType
    ](self, true_case: SIMD[result_type, size], false_case: SIMD[result_type, size]) -> SIMD[result_type, size]:
        """Takes each lane from `true_case` where this mask is true, and from `false_case` elsewhere."""
        constrained[type.is_bool(), "select needs a vector of bool"]()
        let mask = self.cast[DType.bool]()
        return SIMD[result_type, size](__mlir_op.`pop.simd.select`(mask.value, true_case.value, false_case.value))

    # Rearrangement

    @always_inline
    fn shuffle[*mask: Int](self) -> Self:
        """Reorders the lanes: lane `i` of the result is lane `mask[i]`."""
        return Self {value: __mlir_op.`pop.simd.shuffle`[_type = Self._Raw, mask=mask](self.value, self.value)}

    @always_inline
    fn shuffle[*mask: Int](self, other: Self) -> Self:
        """Picks lanes by `mask` from this vector followed by `other`."""
        return Self {value: __mlir_op.`pop.simd.shuffle`[_type = Self._Raw, mask=mask](self.value, other.value)}

    @always_inline
    fn _lanes[width: Int, offset: Int](self) -> SIMD[type, width]:
        """Returns `width` lanes from an offset known at compile time."""
        alias Part = SIMD[type, width]
        return Part(__mlir_op.`pop.simd.slice`[_type = Part._Raw, offset=offset](self.value))

    @always_inline
    fn _every[width: Int](self, first: Int, stride: Int) -> SIMD[type, width]:
        """Returns `width` lanes that lie `stride` apart."""
        var result = SIMD[type, width]()

        @unroll
        for i in range(width):
            result[i] = self[first + i * stride]
        return result

    @always_inline
    fn slice[output_width: Int](self, offset: Int = 0) -> SIMD[type, output_width]:
        """Returns `output_width` consecutive lanes, starting at `offset`."""
        return self._every[output_width](offset, 1)

    @always_inline
    fn join(self, other: Self) -> SIMD[type, 2 * size]:
        """Returns these lanes followed by those of `other`."""
        alias Joined = SIMD[type, 2 * size]
        return Joined(__mlir_op.`pop.simd.concat`[_type = Joined._Raw](self.value, other.value))

    @always_inline
    fn interleave(self, other: Self) -> SIMD[type, 2 * size]:
        """Alternates these lanes with those of `other`."""
        var result = SIMD[type, 2 * size]()

        @unroll
        for i in range(size):
            result[2 * i] = self[i]
            result[2 * i + 1] = other[i]
        return result

    @always_inline
    fn deinterleave(self) -> StaticTuple[2, SIMD[type, size // 2]]:
        """Returns the even lanes and the odd lanes."""
        alias half = size // 2
        return StaticTuple[2, SIMD[type, half]](self._every[half](0, 2), self._every[half](1, 2))

    @always_inline
    fn rotate_left[shift: Int](self) -> Self:
        """Moves each lane `shift` places towards lane 0, wrapping around."""
        return self.join(self)._lanes[size, shift % size]()

    @always_inline
    fn rotate_right[shift: Int](self) -> Self:
        """Moves each lane `shift` places away from lane 0, wrapping around."""
        return self.rotate_left[-shift]()

    @always_inline
    fn shift_left[shift: Int](self) -> Self:
        """Moves each lane `shift` places towards lane 0, filling with zeros."""
        constrained[0 <= shift <= size, "the shift must be between 0 and the number of lanes"]()
        return self.join(Self())._lanes[size, shift]()

    @always_inline
    fn shift_right[shift: Int](self) -> Self:
        """Moves each lane `shift` places away from lane 0, filling with zeros."""
        constrained[0 <= shift <= size, "the shift must be between 0 and the number of lanes"]()
        return Self().join(self)._lanes[size, size - shift]()

    # Reduction

    @always_inline
    fn reduce[
        func: fn[t: DType, width: Int] (SIMD[t, width], SIMD[t, width]) capturing -> SIMD[t, width],
        size_out: Int = 1,
    ](self) -> SIMD[type, size_out]:
        """Combines the lower half with the upper half by `func`, until `size_out` lanes are left."""
        constrained[size_out <= size, "a reduction cannot have more lanes than its input"]()

        @parameter
        if size <= size_out:
            return rebind[SIMD[type, size_out]](self)
        else:
            alias half = size // 2
            return func[type, half](self._lanes[half, 0](), self._lanes[half, half]()).reduce[func, size_out]()

    @always_inline
    fn reduce_add[size_out: Int = 1](self) -> SIMD[type, size_out]:
        """Returns the sum of the lanes."""
        return self.reduce[_add, size_out]()

    @always_inline
    fn reduce_mul[size_out: Int = 1](self) -> SIMD[type, size_out]:
        """Returns the product of the lanes."""
        return self.reduce[_multiply, size_out]()

    @always_inline
    fn reduce_min[size_out: Int = 1](self) -> SIMD[type, size_out]:
        """Returns the smallest lane."""
        return self.reduce[_min, size_out]()

    @always_inline
    fn reduce_max[size_out: Int = 1](self) -> SIMD[type, size_out]:
        """Returns the largest lane."""
        return self.reduce[_max, size_out]()

    @always_inline
    fn reduce_and(self) -> SIMD[type, 1]:
        """Returns the bitwise and of the lanes: for a mask, whether all are true."""

        @parameter
        if type.is_bool():
            return Bool(__mlir_op.`pop.simd.all`(self.cast[DType.bool]().value))
        else:
            return self.reduce[_and]()

    @always_inline
    fn reduce_or(self) -> SIMD[type, 1]:
        """Returns the bitwise or of the lanes: for a mask, whether any is true."""

        @parameter
        if type.is_bool():
            return Bool(__mlir_op.`pop.simd.any`(self.cast[DType.bool]().value))
        else:
            return self.reduce[_or]()
