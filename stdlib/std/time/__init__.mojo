"""Clocks and waiting."""

from .time import monotonic, perf_counter, perf_counter_ns, sleep, time_function
