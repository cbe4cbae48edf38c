"""The program's arguments, and its exit."""

from runtime._files import _Bytes, _receive_text

var _arguments = Pointer[StringRef]()
var _argument_count: Int = 0


fn argv() -> VariadicList[StringRef]:
    """Gives the command-line arguments. The first is the program's name."""
    if not _arguments:
        _fetch_arguments()
    return VariadicList[StringRef] {_items: _arguments, _count: _argument_count}


fn exit(status: Int = 0):
    """Ends the program at once, from any thread, with an exit status."""
    __mlir_op.`kindling.host`[name="exit"](status)
    __mlir_op.`kindling.unreachable`()


fn _fetch_arguments():
    @parameter
    fn ask(into: _Bytes, capacity: Int) -> Int:
        return __mlir_op.`kindling.host`[name="arguments", _type=Int](into, capacity)

    var packed = String()
    let length = _receive_text[ask](packed)
    let text = packed._steal_ptr()
    var arguments = DynamicVector[StringRef](1)
    var start = 0
    while start < length:
        let argument = StringRef(text + start)
        arguments.append(argument)
        start += len(argument) + 1
    _argument_count = len(arguments)
    _arguments = arguments.steal_data()
