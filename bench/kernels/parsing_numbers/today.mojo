def parsing_numbers(rounds: Int) -> Float64:
    var fields = [String(i * 7919 % 100_003, ".", i % 97) for i in range(10_000)]
    var total = 0.0
    try:
        for _ in range(rounds):
            for field in fields:
                total += Float64(field)
    except:
        return 0
    return total
