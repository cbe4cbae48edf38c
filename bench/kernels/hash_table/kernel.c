#include <stdint.h>
#include <stdlib.h>

typedef struct { uint32_t key, count; } Tally;
typedef struct { Tally *tallies; uint32_t capacity, used; } Counter;

static uint32_t add(Counter *counter, uint32_t key) {
  Tally *tallies = counter->tallies;
  uint32_t mask = counter->capacity - 1, at = (key * 2654435761u >> 12) & mask;
  while (tallies[at].count != 0 && tallies[at].key != key) at = (at + 1) & mask;
  if (tallies[at].count == 0) tallies[at].key = key, counter->used++;
  return ++tallies[at].count;
}

double run(int32_t n) {
  Counter counter = {calloc(1 << 16, sizeof(Tally)), 1 << 16, 0};
  uint32_t seed = 1;
  int64_t checksum = 0;
  for (int i = 0; i < n; i++) checksum += add(&counter, (seed = seed * 1664525 + 1013904223) & 0x5D5DD900);
  free(counter.tallies);
  return checksum + counter.used;
}
