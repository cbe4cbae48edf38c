def steps_to_one(n):
    steps = object(0)
    while n != 1:
        if n % 2 == 0:
            n = n // 2
        else:
            n = 3 * n + 1
        steps += 1
    return steps


fn untyped(limit: Int) raises -> Float64:
    var total = object(0)
    for start in range(1, limit):
        total += steps_to_one(start)
    return atol(str(total))
