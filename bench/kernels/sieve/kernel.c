#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

static int64_t count_primes(int64_t limit) {
  bool *is_prime = malloc(limit);
  for (int64_t i = 0; i < limit; i++) is_prime[i] = true;
  int64_t count = 0;
  for (int64_t i = 2; i < limit; i++) {
    if (!is_prime[i]) continue;
    count++;
    for (int64_t multiple = i * i; multiple < limit; multiple += i) is_prime[multiple] = false;
  }
  free(is_prime);
  return count;
}

double run(int32_t rounds) {
  int64_t total = 0;
  for (int64_t round = 0; round < rounds; round++) total += count_primes(500000 + round);
  return total;
}
