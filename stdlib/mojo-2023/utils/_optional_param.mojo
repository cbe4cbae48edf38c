"""Integers that come from a parameter where it is known, and otherwise from a run-time value."""

from .index import StaticIntTuple
from .list import Dim, DimList


@value
@register_passable("trivial")
struct OptionalParamInt[static: Dim]:
    var dynamic: Int

    @always_inline
    fn get(self) -> Int:
        @parameter
        if static.has_value():
            alias known = static.get()
            return known
        else:
            return self.dynamic


@value
@register_passable("trivial")
struct OptionalParamInts[rank: Int, static: DimList]:
    var dynamic: StaticIntTuple[rank]

    @always_inline
    fn at[index: Int](self) -> Int:
        return OptionalParamInt[static[index]](self.dynamic[index]).get()
