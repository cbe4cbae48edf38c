"""Turning a condition into a parameter, so that loops need not test it."""

comptime SwitchedFunction = def[sw: Bool]() capturing raises -> None
"""A function that is specialized for a condition."""
comptime SwitchedFunction2 = def[sw0: Bool, sw1: Bool]() capturing -> None
"""A function that is specialized for two conditions."""


@always_inline
def unswitch[E: AnyType, F: def[sw: Bool]() raises E -> None, //](dynamic_switch: Bool, switched_func: F) raises E:
    """Calls `switched_func[True]()` or `switched_func[False]()`."""
    if dynamic_switch:
        switched_func[True]()
    else:
        switched_func[False]()


@always_inline
def unswitch[E: AnyType, //, switched_func: def[sw: Bool]() capturing raises E -> None](dynamic_switch: Bool) raises E:
    """Takes the function as a parameter."""
    if dynamic_switch:
        switched_func[True]()
    else:
        switched_func[False]()


@always_inline
def unswitch[switched_func: SwitchedFunction2](dynamic_switch_a: Bool, dynamic_switch_b: Bool):
    """Calls the one of four specializations that matches the two conditions."""
    comptime for choice in range(4):
        if choice == 2 * Int(dynamic_switch_a) + Int(dynamic_switch_b):
            switched_func[choice >= 2, choice % 2 == 1]()
