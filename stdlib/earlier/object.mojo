"""The value of any type that a `def` took and gave where it named none, until 25.1."""

from std._bridge import fail
from std.memory import ArcPointer
from std.utils import Variant

from ._members.sequences import from_start

comptime _Items = ArcPointer[List[object]]
comptime _Attributes = ArcPointer[List[Attr]]
comptime _Function0 = def() thin raises -> object
comptime _Function1 = def(object) thin raises -> object
comptime _Function2 = def(object, object) thin raises -> object
comptime _Function3 = def(object, object, object) thin raises -> object
comptime _Function4 = def(object, object, object, object) thin raises -> object


@fieldwise_init
struct _Callable(TrivialRegisterPassable):
    var code: _Function0
    """It really takes `count` arguments."""
    var count: Int


@fieldwise_init
struct Attr(ImplicitlyCopyable):
    """A named part of an `object`."""

    var key: String
    var value: object


struct object(
    Boolable, Defaultable, FloatableRaising, ImplicitlyCopyable, Indexer, IntableRaising, SizedRaising, Writable
):
    """`None`, a truth value, a number, a string, a function, or a list or attributes that its copies share."""

    var _value: Variant[NoneType, Bool, Int, Float64, String, _Items, _Attributes, _Callable]

    def __init__(out self):
        self._value = {None}

    @implicit
    def __init__(out self, none: NoneType):
        self = Self()

    @implicit
    def __init__(out self, value: Bool):
        self._value = value

    @implicit
    def __init__[dtype: DType, //](out self, value: Scalar[dtype]):
        comptime if dtype == DType.bool:
            self._value = Bool(value)
        elif dtype.is_floating_point():
            self._value = value.cast[DType.float64]()
        else:
            self._value = Int(value)

    @implicit
    def __init__(out self, value: StringLiteral):
        self._value = String(value)

    @implicit
    def __init__(out self, var value: String):
        self._value = value^

    def __init__(out self, *items: Self, __list_literal__: NoneType):
        self = Self([item for item in items])

    def __init__(out self, var items: List[Self]):
        self._value = ArcPointer(items^)

    def __init__(out self, first: Attr, *others: Attr):
        self._value = _Attributes([first])
        self._value[_Attributes][].extend([attribute for attribute in others])

    @implicit
    def __init__(out self, function: _Function0):
        self._value = _Callable(function, 0)

    @implicit
    def __init__(out self, function: _Function1):
        self._value = _Callable(Pointer(to=function).unsafe_bitcast[_Function0]()[], 1)

    @implicit
    def __init__(out self, function: _Function2):
        self._value = _Callable(Pointer(to=function).unsafe_bitcast[_Function0]()[], 2)

    @implicit
    def __init__(out self, function: _Function3):
        self._value = _Callable(Pointer(to=function).unsafe_bitcast[_Function0]()[], 3)

    @implicit
    def __init__(out self, function: _Function4):
        self._value = _Callable(Pointer(to=function).unsafe_bitcast[_Function0]()[], 4)

    def _type_name(self) -> StaticString:
        comptime names: Array[StaticString, 8] = ["none", "bool", "int", "float", "str", "list", "obj", "function"]
        return materialize[names]()[self._value._storage.tag]

    def _is_integer(self) -> Bool:
        return self._value.isa[Int]() or self._value.isa[Bool]()

    def _is_number(self) -> Bool:
        return self._is_integer() or self._value.isa[Float64]()

    def _both_are[T: AnyType](self, other: Self) -> Bool:
        return self._value.isa[T]() and other._value.isa[T]()

    def _refusal(self, what: String) -> Error:
        return Error("TypeError: Type '", self._type_name(), "' ", what)

    def _integer(self) raises -> Int:
        if not self._is_integer():
            raise self._refusal("is not an integer")
        return self._value[Int] if self._value.isa[Int]() else Int(self._value[Bool])

    def _list(self) raises -> _Items:
        if not self._value.isa[_Items]():
            raise self._refusal("is not a list")
        return self._value[_Items]

    def __bool__(self) -> Bool:
        try:
            return self.__float__() != 0 if self._is_number() else self.__len__() > 0
        except:
            return not self._value.isa[NoneType]()

    def __int__(self) raises -> Int:
        return Int(self._value[Float64]) if self._value.isa[Float64]() else self._integer()

    def __mlir_index__(self) -> __mlir_type.index:
        try:
            return self._integer().__mlir_index__()
        except error:
            return fail(String(error))

    def __float__(self) raises -> Float64:
        if not self._is_number():
            raise self._refusal("is not a number")
        return self._value[Float64] if self._value.isa[Float64]() else Float64(self._integer())

    def __len__(self) raises -> Int:
        return self._value[String].byte_length() if self._value.isa[String]() else len(self._list()[])

    def write_to(self, mut writer: Some[Writer]):
        ref value = self._value
        if value.isa[String]():
            writer.write("'", value[String], "'")
        elif value.isa[_Items]():
            writer.write(value[_Items][])
        elif value.isa[_Attributes]():
            var parts = [String("'", attribute.key, "' = ", attribute.value) for attribute in value[_Attributes][]]
            writer.write("{", ", ".join(parts), "}")
        elif value.isa[_Callable]():
            var address = Pointer(to=value[_Callable].code).unsafe_bitcast[UInt32]()[]
            writer.write("Function at address ", hex(address))
        elif value.isa[Float64]():
            writer.write(value[Float64])
        elif value.isa[Int]():
            writer.write(value[Int])
        else:
            writer.write(String(value[Bool]) if value.isa[Bool]() else "None")

    def write_repr_to(self, mut writer: Some[Writer]):
        self.write_to(writer)

    def _order(self, rhs: Self) raises -> Float64:
        """Negative if this comes first, zero for equals, and NaN if either is."""
        if self._is_integer() and rhs._is_integer():
            return Float64(Int(self._integer() > rhs._integer()) - Int(self._integer() < rhs._integer()))
        if self._is_number() and rhs._is_number():
            return 0 if self.__float__() == rhs.__float__() else self.__float__() - rhs.__float__()
        if self._both_are[String](rhs):
            return Float64(Int(self._value[String] > rhs._value[String]) - Int(self._value[String] < rhs._value[String]))
        if not self._both_are[_Items](rhs):
            raise self._refusal(String("cannot be compared with type '", rhs._type_name(), "'"))
        for i in range(min(self.__len__(), rhs.__len__())):
            if self[i] != rhs[i]:
                return self[i]._order(rhs[i])
        return Float64(self.__len__() - rhs.__len__())

    def __eq__(self, rhs: Self) -> Bool:
        try:
            return self._order(rhs) == 0
        except:
            return self is rhs

    def __ne__(self, rhs: Self) -> Bool:
        return not self == rhs

    def __is__(self, rhs: Self) -> Bool:
        if self._both_are[_Items](rhs):
            return self._value[_Items] is rhs._value[_Items]
        if self._both_are[_Attributes](rhs):
            return self._value[_Attributes] is rhs._value[_Attributes]
        return self._type_name() == rhs._type_name() and String(self) == String(rhs)

    def __isnot__(self, rhs: Self) -> Bool:
        return not self is rhs

    def __lt__(self, rhs: Self) raises -> Bool:
        return self._order(rhs) < 0

    def __le__(self, rhs: Self) raises -> Bool:
        return self._order(rhs) <= 0

    def __gt__(self, rhs: Self) raises -> Bool:
        return self._order(rhs) > 0

    def __ge__(self, rhs: Self) raises -> Bool:
        return self._order(rhs) >= 0

    def __neg__(self) raises -> Self:
        return Self(-self._integer()) if self._is_integer() else Self(-self.__float__())

    def __invert__(self) raises -> Self:
        return ~self._integer()

    def _divisor(self) raises -> Int:
        if self._integer() == 0:
            raise Error("ZeroDivisionError: integer division by zero")
        return self._integer()

    def __add__(self, rhs: Self) raises -> Self:
        if self._both_are[String](rhs):
            return self._value[String] + rhs._value[String]
        if self._both_are[_Items](rhs):
            return Self(self._list()[] + rhs._list()[].copy())
        if self._is_integer() and rhs._is_integer():
            return self._integer() + rhs._integer()
        return self.__float__() + rhs.__float__()

    def __sub__(self, rhs: Self) raises -> Self:
        if self._is_integer() and rhs._is_integer():
            return self._integer() - rhs._integer()
        return self.__float__() - rhs.__float__()

    def __mul__(self, rhs: Self) raises -> Self:
        if self._is_integer() and rhs._is_integer():
            return self._integer() * rhs._integer()
        return self.__float__() * rhs.__float__()

    def __truediv__(self, rhs: Self) raises -> Self:
        if self._is_integer() and rhs._is_integer():
            return self._integer() // rhs._divisor()
        return self.__float__() / rhs.__float__()

    def __floordiv__(self, rhs: Self) raises -> Self:
        if self._is_integer() and rhs._is_integer():
            return self._integer() // rhs._divisor()
        return self.__float__() // rhs.__float__()

    def __mod__(self, rhs: Self) raises -> Self:
        if self._is_integer() and rhs._is_integer():
            return self._integer() % rhs._divisor()
        return self.__float__() % rhs.__float__()

    def __pow__(self, rhs: Self) raises -> Self:
        if self._is_integer() and rhs._is_integer():
            return self._integer() ** rhs._integer()
        return self.__float__() ** rhs.__float__()

    def __lshift__(self, rhs: Self) raises -> Self:
        return self._integer() << rhs._integer()

    def __rshift__(self, rhs: Self) raises -> Self:
        return self._integer() >> rhs._integer()

    def __and__(self, rhs: Self) raises -> Self:
        return self._integer() & rhs._integer()

    def __or__(self, rhs: Self) raises -> Self:
        return self._integer() | rhs._integer()

    def __xor__(self, rhs: Self) raises -> Self:
        return self._integer() ^ rhs._integer()

    def __radd__(self, lhs: Self) raises -> Self:
        return lhs + self

    def __rsub__(self, lhs: Self) raises -> Self:
        return lhs - self

    def __rmul__(self, lhs: Self) raises -> Self:
        return lhs * self

    def __rtruediv__(self, lhs: Self) raises -> Self:
        return lhs / self

    def __rfloordiv__(self, lhs: Self) raises -> Self:
        return lhs // self

    def __rmod__(self, lhs: Self) raises -> Self:
        return lhs % self

    def __rpow__(self, lhs: Self) raises -> Self:
        return lhs ** self

    def __rlshift__(self, lhs: Self) raises -> Self:
        return lhs << self

    def __rrshift__(self, lhs: Self) raises -> Self:
        return lhs >> self

    def __rand__(self, lhs: Self) raises -> Self:
        return lhs & self

    def __ror__(self, lhs: Self) raises -> Self:
        return lhs | self

    def __rxor__(self, lhs: Self) raises -> Self:
        return lhs ^ self

    def _position(self, index: Self) raises -> Int:
        var at = from_start(index._integer(), self.__len__())
        if not 0 <= at < self.__len__():
            raise Error("IndexError: index out of range")
        return at

    def __getitem__(self, index: Self) raises -> Self:
        if self._value.isa[_Attributes]():
            return self.__getattr__("__getitem__")(self, index)
        if self._value.isa[String]():
            return String(self._value[String][byte = self._position(index)])
        return self._list()[][self._position(index)]

    def __getitem__(self, first: Self, second: Self) raises -> Self:
        return self[first][second]

    def __setitem__(self, index: Self, value: Self) raises:
        if self._value.isa[_Attributes]():
            _ = self.__getattr__("__setitem__")(self, index, value)
        else:
            self._list()[][self._position(index)] = value

    def __setitem__(self, first: Self, second: Self, value: Self) raises:
        self[first][second] = value

    def append(self, value: Self) raises:
        if self._value.isa[_Attributes]():
            _ = self.__getattr__("append")(self, value)
        else:
            self._list()[].append(value)

    def _attribute(self, key: String) raises -> Int:
        if self._value.isa[_Attributes]():
            for i, attribute in enumerate(self._value[_Attributes][]):
                if attribute.key == key:
                    return i
        raise self._refusal(String("does not have attribute '", key, "'"))

    def __getattr__(self, key: String) raises -> Self:
        var at = self._attribute(key)
        return self._value[_Attributes][][at].value

    def __setattr__(self, key: String, value: Self) raises:
        var at = self._attribute(key)
        self._value[_Attributes][][at].value = value

    def _function[F: TrivialRegisterPassable](self, count: Int) raises -> F:
        if not self._value.isa[_Callable]() or self._value[_Callable].count != count:
            raise self._refusal(String("cannot be called with ", count, " arguments"))
        return Pointer(to=self._value[_Callable].code).unsafe_bitcast[F]()[]

    def __call__(self) raises -> Self:
        return self._function[_Function0](0)()

    def __call__(self, a: Self) raises -> Self:
        return self._function[_Function1](1)(a)

    def __call__(self, a: Self, b: Self) raises -> Self:
        return self._function[_Function2](2)(a, b)

    def __call__(self, a: Self, b: Self, c: Self) raises -> Self:
        return self._function[_Function3](3)(a, b, c)

    def __call__(self, a: Self, b: Self, c: Self, d: Self) raises -> Self:
        return self._function[_Function4](4)(a, b, c, d)
