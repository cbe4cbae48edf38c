comptime SIDE = 200


def relax(mut result: List[Float32], plate: List[Float32], height: Int, width: Int):
    for y in range(1, height - 1):
        for x in range(1, width - 1):
            var at = y * width + x
            result[at] = (plate[at - width] + plate[at - 1] + plate[at + 1] + plate[at + width]) * 0.25


def stencil(steps: Int) -> Float64:
    var even = [Float32(1 + at % 13) for at in range(SIDE * SIDE)]
    var odd = even.copy()
    for _ in range(steps):
        relax(odd, even, SIDE, SIDE)
        relax(even, odd, SIDE, SIDE)
    var heat: Float64 = 0
    for cell in even:
        heat += Float64(cell)
    return heat
