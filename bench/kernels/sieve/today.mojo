def count_primes(limit: Int) -> Int:
    var is_prime = List(length=limit, fill=True)
    var count = 0
    for i in range(2, limit):
        if is_prime[i]:
            count += 1
            for multiple in range(i * i, limit, i):
                is_prime[multiple] = False
    return count


def sieve(rounds: Int) -> Float64:
    var total = 0
    for round in range(rounds):
        total += count_primes(500_000 + round)
    return Float64(total)
