"""Times a function: `run` gives a report, and `Benchmark` gives nanoseconds."""

from .benchmark import Benchmark, run
from .compiler import clobber_memory, keep
from .report import Batch, Report, Unit
