"""`for` over a Python object."""

from ._calls import _invoke
from ._host import _helper
from .object import PythonObject


@value
struct _PythonIterator:
    """Takes each item only when the loop asks for it, so that a generator's effects keep their order."""

    var _iterator: PythonObject
    var _item: PythonObject
    var _has_item: Bool

    fn __init__(inout self, iterator: PythonObject):
        self._iterator = iterator
        self._item = PythonObject()
        self._has_item = False

    fn __has_next__(inout self) raises -> Bool:
        if not self._has_item:
            let exhausted = PythonObject(_helper("exhausted"))
            self._item = _invoke("next", self._iterator, exhausted)
            self._has_item = self._item is not exhausted
        return self._has_item

    fn __next__(inout self) raises -> PythonObject:
        if not self.__has_next__():
            raise Error("StopIteration")
        let item = self._item
        self._item = PythonObject()
        self._has_item = False
        return item
