"""Timing code."""

from .bencher import Bench, BenchConfig, Bencher, BenchId, BenchmarkInfo, BenchMetric, Format, Mode, ThroughputMeasure
from .benchmark import Batch, Report, Unit, run
from .compiler import black_box, keep
from .memory import clobber_memory
from .quick_bench import QuickBench
