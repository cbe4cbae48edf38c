from math import exp


fn normalize(scores: DTypePointer[DType.float32], count: Int):
    var largest = scores[0]
    for i in range(count):
        if scores[i] > largest:
            largest = scores[i]
    var total: Float32 = 0
    for i in range(count):
        scores[i] = exp(scores[i] - largest)
        total += scores[i]
    for i in range(count):
        scores[i] /= total


fn softmax(rows: Int) -> Float64:
    let scores = DTypePointer[DType.float32].alloc(1024)
    var checksum: Float64 = 0
    for row in range(rows):
        for i in range(1024):
            scores[i] = Float32((i * 37 + row) & 63) / 8
        normalize(scores, 1024)
        checksum += scores[row & 1023].cast[DType.float64]()
    scores.free()
    return checksum
