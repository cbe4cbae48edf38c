"""Formats a multi-dimensional array, one row to a line."""

from .tensor_shape import TensorShape

# A dimension with more than twice this many items shows only this many at each end.
alias _ITEMS_AT_EACH_END = 3

alias _ElementText = fn (Int) capturing -> String


fn describe_array(name: StringLiteral, type: DType, shape: TensorShape, element: _ElementText) -> String:
    """Formats an array, given the text of the element at each row-major position."""
    var text = String(name) + "("
    if shape.num_elements() == 0:
        text += "[]"
    else:
        _append_items(text, shape, 0, 0, element)
    return text + ", dtype=" + type.__str__() + ", shape=" + shape.__str__() + ")"


fn _append_items(inout text: String, shape: TensorShape, axis: Int, outer_position: Int, element: _ElementText):
    let innermost = axis == shape.rank() - 1
    let count = shape[axis]
    text += "["
    var i = 0
    while i < count:
        if i > 0:
            text += ", " if innermost else ",\n"
        if i == _ITEMS_AT_EACH_END and count > 2 * _ITEMS_AT_EACH_END:
            text += "..."
            i = count - _ITEMS_AT_EACH_END
            continue
        if innermost:
            text += element(outer_position * count + i)
        else:
            _append_items(text, shape, axis + 1, outer_position * count + i, element)
        i += 1
    text += "]"
