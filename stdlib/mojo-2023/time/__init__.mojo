"""Clocks and waiting."""

from .time import now, perf_counter, perf_counter_ns, sleep, time_function
