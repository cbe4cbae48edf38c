"""How an `object` is stored: a kind, and either a number or an address."""

from memory._arc import _contents, _Counted, _dispose, _release, _retain, _share
from memory.unsafe import bitcast

alias _NONE = 0
alias _BOOL = 1
alias _INT = 2
alias _FLOAT = 3
alias _FUNCTION = 4
# These live on the heap, with a reference count.
alias _STRING = 5
alias _LIST = 6
alias _RECORD = 7


@value
@register_passable("trivial")
struct _ObjectValue:
    var kind: Int32
    var address: Pointer[NoneType]
    """A function's code, or the counted contents of a string, list or record."""
    var bits: Int
    """A truth value, an integer, a float's bits, or a function's number of arguments."""

    @always_inline
    fn __init__(kind: Int32, bits: Int) -> Self:
        return Self {kind: kind, address: Pointer[NoneType](), bits: bits}

    @staticmethod
    @always_inline
    fn counted[T: AnyType](kind: Int32, owned contents: T) -> Self:
        return Self {kind: kind, address: _share(contents^).bitcast[NoneType](), bits: 0}

    @staticmethod
    fn function[F: AnyType](owned code: F, arity: Int) -> Self:
        let address = Pointer[F].address_of(code).bitcast[Pointer[NoneType]]().load()
        return Self {kind: _FUNCTION, address: address, bits: arity}

    @always_inline
    fn is_none(self) -> Bool:
        return self.kind == _NONE

    @always_inline
    fn is_bool(self) -> Bool:
        return self.kind == _BOOL

    @always_inline
    fn is_int(self) -> Bool:
        return self.kind == _INT

    @always_inline
    fn is_float(self) -> Bool:
        return self.kind == _FLOAT

    @always_inline
    fn is_func(self) -> Bool:
        return self.kind == _FUNCTION

    @always_inline
    fn is_str(self) -> Bool:
        return self.kind == _STRING

    @always_inline
    fn is_list(self) -> Bool:
        return self.kind == _LIST

    @always_inline
    fn is_obj(self) -> Bool:
        return self.kind == _RECORD

    @always_inline
    fn is_counted(self) -> Bool:
        return self.kind >= _STRING

    @always_inline
    fn is_whole(self) -> Bool:
        return self.is_int() | self.is_bool()

    @always_inline
    fn is_number(self) -> Bool:
        return self.is_whole() | self.is_float()

    @always_inline
    fn get_as_bool(self) -> Bool:
        return self.bits != 0

    @always_inline
    fn get_as_int(self) -> Int:
        return self.bits

    @always_inline
    fn get_as_float(self) -> Float64:
        """Returns any kind of number as a float."""
        return self.is_float()._select(bitcast[DType.float64, 1](Int64(self.bits)), Float64(self.bits))

    fn get_as_function[F: AnyType](self) -> F:
        var address = self.address
        return Pointer[Pointer[NoneType]].address_of(address).bitcast[F]().load()

    @always_inline
    fn text(self) -> StringRef:
        return _contents(self.shared[String]())[]._strref_dangerous()

    @always_inline
    fn items(self) -> Pointer[List[object]]:
        return _contents(self.shared[List[object]]())

    @always_inline
    fn attributes(self) -> Pointer[List[Attr]]:
        return _contents(self.shared[List[Attr]]())

    @always_inline
    fn shared[T: AnyType](self) -> Pointer[_Counted[T]]:
        return self.address.bitcast[_Counted[T]]()

    @always_inline
    fn retain(self):
        if self.is_counted():
            _retain(self.address)

    @always_inline
    fn release(self):
        if self.is_counted():
            self.release_counted()

    @no_inline
    fn release_counted(self):
        """It never reaches the destructor of `object`, which as part of a recursion would not be inlined."""
        if not _release(self.address):
            return
        if self.is_str():
            return _dispose(self.shared[String]())
        # A list's fields are the same whatever its elements. Those of this one need no destructor.
        let storage = self.shared[List[Int8]]()
        for i in range(_contents(storage)[].size):
            let part = self.items()[].data[i]._value if self.is_list() else self.attributes()[].data[i].value._value
            if part.is_counted():
                part.release_counted()
        _dispose(storage)

    fn type_name(self) -> String:
        let names = StaticTuple[8, StringLiteral]("none", "bool", "int", "float", "function", "str", "list", "obj")
        return "'" + String(names[self.kind]) + "'"
