function fib(n: i64): i64 {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

export function fibonacci(n: i32): f64 {
  return f64(fib(n));
}
