def count_primes(limit):
    is_prime = [True] * limit
    count = 0
    for i in range(2, limit):
        if is_prime[i]:
            count += 1
            for multiple in range(i * i, limit, i):
                is_prime[multiple] = False
    return count


def run(rounds):
    return sum(count_primes(500_000 + extra) for extra in range(rounds))
