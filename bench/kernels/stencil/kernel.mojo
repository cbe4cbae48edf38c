from tensor import Tensor

alias SIDE = 200
alias Plate = Tensor[DType.float32]


fn relax(inout result: Plate, plate: Plate):
    let width = plate.dim(1)
    for y in range(1, plate.dim(0) - 1):
        for x in range(1, width - 1):
            let at = y * width + x
            result[at] = (plate[at - width] + plate[at - 1] + plate[at + 1] + plate[at + width]) * 0.25


fn stencil(steps: Int) -> Float64:
    var even = Plate(SIDE, SIDE)
    var odd = Plate(SIDE, SIDE)
    for at in range(SIDE * SIDE):
        even[at] = 1 + at % 13
        odd[at] = even[at]
    for _ in range(steps):
        relax(odd, even)
        relax(even, odd)
    var heat: Float64 = 0
    for at in range(SIDE * SIDE):
        heat += even[at].cast[DType.float64]()
    return heat
