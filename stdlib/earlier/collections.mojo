"""Collections with parameters that were only hints, and are gone."""

from std.builtin.variadics import OwnedVariadicList
from std.builtin.variadics import VariadicPack as CurrentPack
from std.collections.list import List as CurrentList

comptime _ListOfAny[T: AnyType, hint_trivial_type: Bool = False] = CurrentList[T]


@__or_else(_ListOfAny)
comptime List[T: Copyable, hint_trivial_type: Bool = False] = CurrentList[T]
"""The bound lets a function that takes any `List` copy its elements."""

comptime InlineArray[ElementType: AnyType, size: Int, *, run_destructors: Bool = False] = Array[ElementType, size]
comptime VariadicListMem[element_type: AnyType, origin: MutOrigin = MutUntrackedOrigin] = OwnedVariadicList[element_type]
comptime ListLiteral = Tuple
comptime _OwningPack[is_owned: Bool, origin: Origin, element_trait: __mlir_type.`type`, *element_types: AnyType] = CurrentPack[
    *element_types
]


@__or_else(_OwningPack)
comptime VariadicPack[origin: Origin, element_trait: __mlir_type.`type`, *element_types: AnyType] = CurrentPack[*element_types]
