"""The answers to the raw attributes that ask about the target."""

from std._bridge import fail


def _field(name: StringLiteral) -> StringLiteral:
    var asked = StaticString(name)
    if asked == "triple":
        return "wasm32-unknown-unknown"
    if asked == "arch":
        return "generic"
    if asked == "os":
        return "linux"
    if asked == "endianness":
        return "little"
    fail(String("the target's field '", asked, "' is not supported"))


def _has_feature(name: StringLiteral) -> __mlir_type.i1:
    return (StaticString(name) == "simd128").__mlir_i1__()
