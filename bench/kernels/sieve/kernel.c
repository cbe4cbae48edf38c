#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static int count_primes(int limit) {
  bool *is_prime = malloc(limit);
  memset(is_prime, true, limit);
  int count = 0;
  for (int i = 2; i < limit; i++) {
    if (!is_prime[i]) continue;
    count++;
    if (i > limit / i) continue;
    for (int multiple = i * i; multiple < limit; multiple += i) is_prime[multiple] = false;
  }
  free(is_prime);
  return count;
}

double run(int32_t rounds) {
  int64_t total = 0;
  for (int round = 0; round < rounds; round++) total += count_primes(500000 + round);
  return total;
}
