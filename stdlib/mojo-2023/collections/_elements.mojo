"""Operations on runs of consecutive values, which the vectors and the list share."""

from builtin._reflection import _feature, _is_trivial
from builtin.tuple import _append_element
from memory.unsafe import _Extent
from runtime._checked import excuse
from runtime._host import _is_compile_time


@always_inline
fn _allocate_elements[T: AnyType, is_owned: Bool](capacity: Int) -> Pointer[T]:
    """Storage that has no owner to free it is not reported as a leak in checked mode."""
    let storage = Pointer[T].alloc(capacity)

    @parameter
    if _feature["checked"]() and not is_owned:
        if not _is_compile_time():
            excuse(storage.bitcast[UInt8]())
    return storage


@no_inline
fn _relocated[T: AnyType, is_owned: Bool](old: Pointer[T], size: Int, capacity: Int) -> Pointer[T]:
    """Moves elements to new storage. It takes no vector, so that one in a hot loop can stay in registers."""
    let storage = _allocate_elements[T, is_owned](capacity)
    _move_elements(storage, old, size)

    @parameter
    if is_owned:
        old.free()
    return storage


@always_inline
fn _copy_elements[T: AnyType](destination: Pointer[T], source: Pointer[T], count: Int):
    """Copies values into uninitialized memory."""

    @parameter
    if _is_trivial[T]():
        memcpy(destination, source, count)
    else:
        for i in range(count):
            __get_address_as_uninit_lvalue((destination + i).address) = source[i]


@always_inline
fn _move_elements[T: AnyType](destination: Pointer[T], source: Pointer[T], count: Int):
    """Moves values into uninitialized memory, which may overlap theirs."""

    @parameter
    if _is_trivial[T]():
        memcpy(destination, source, count)
    else:
        for step in range(count):
            let i = step if destination < source else count - 1 - step
            AnyPointer[T](source + i).move_into(destination + i)


@always_inline
fn _destroy_elements[T: AnyType](first: Pointer[T], count: Int):
    @parameter
    if not _is_trivial[T]():
        for i in range(count):
            (first + i)._destroy()


fn _reverse_elements[T: AnyType](first: Pointer[T], count: Int):
    for i in range(count // 2):
        let low = first + i
        let high = first + (count - 1 - i)
        let held = low.take_value()
        low.store(high.take_value())
        high.store(held^)


@always_inline
fn _are_equal[T: AnyType](a: T, b: T) -> Bool:
    __require_conformance(T, EqualityComparable)
    return a == b


fn _find_element[T: AnyType](first: Pointer[T], count: Int, wanted: T) -> Int:
    """Returns the position of the first value that equals `wanted`, or -1."""
    for i in range(count):
        if _are_equal(first[i], wanted):
            return i
    return -1


fn _elements_text[T: AnyType](first: Pointer[T], count: Int) -> String:
    var text = String("[")
    for i in range(count):
        if i > 0:
            text += ", "
        _append_element(text, first[i])
    text += "]"
    return text^


@__view
@value
@register_passable("trivial")
struct _ReferenceIterator[T: AnyType]:
    """Visits the elements that the container had at the start, as far as it still has them."""

    var container: Pointer[_Extent]
    var index: Int
    var end: Int

    @always_inline
    fn __len__(self) -> Int:
        return min(self.end, self.container.load().reach[T]()) - self.index

    @always_inline
    fn __has_next__(self) -> Bool:
        return self.index < self.end and self.index < self.container.load().reach[T]()

    @always_inline
    fn __next__(inout self) -> Reference[T]:
        self.index += 1
        return Reference[T]._to_element(self.container, self.index - 1)


@value
@register_passable("trivial")
struct _ValueIterator[T: AnyType]:
    var next: Pointer[T]
    var remaining: Int

    @always_inline
    fn __len__(self) -> Int:
        return self.remaining

    @always_inline
    fn __next__(inout self) -> T:
        self.next += 1
        self.remaining -= 1
        return self.next[-1]
