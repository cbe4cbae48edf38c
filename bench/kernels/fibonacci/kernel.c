#include <stdint.h>

static int64_t fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

double run(int32_t n) { return fib(n); }
