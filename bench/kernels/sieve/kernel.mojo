fn count_primes(limit: Int) -> Int:
    let is_prime = Pointer[Bool].alloc(limit)
    for i in range(limit):
        is_prime.store(i, True)
    var count = 0
    for i in range(2, limit):
        if is_prime[i]:
            count += 1
            for multiple in range(i * i, limit, i):
                is_prime.store(multiple, False)
    is_prime.free()
    return count


fn sieve(rounds: Int) -> Float64:
    var total = 0
    for round in range(rounds):
        total += count_primes(500_000 + round)
    return total
