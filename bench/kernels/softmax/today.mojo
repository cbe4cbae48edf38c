from std.math import exp


def normalize(mut scores: List[Float32]):
    var largest = scores[0]
    for score in scores:
        if score > largest:
            largest = score
    var total: Float32 = 0
    for ref score in scores:
        score = exp(score - largest)
        total += score
    for ref score in scores:
        score /= total


def softmax(rows: Int) -> Float64:
    var scores = List[Float32](length=1024, fill=0)
    var checksum: Float64 = 0
    for row in range(rows):
        for i in range(len(scores)):
            scores[i] = Float32((i * 37 + row) & 63) / 8
        normalize(scores)
        checksum += Float64(scores[row & 1023])
    return checksum
