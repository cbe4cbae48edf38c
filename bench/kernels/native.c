// Times a kernel natively. Prints what the other peers report: milliseconds and the checksum, once a round.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

double run(int32_t size);

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(int count, char **args) {
  if (count != 3) return 2;
  for (int round = atoi(args[2]); round > 0; round--) {
    double start = milliseconds(), checksum = run(atoi(args[1]));
    printf("%f %.17g\n", milliseconds() - start, checksum);
  }
}
