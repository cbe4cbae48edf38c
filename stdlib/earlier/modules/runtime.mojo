"""Tasks, and the pool of threads."""

from std.runtime.asyncrt import Task, TaskGroup, create_task, parallelism_level
from std.runtime.asyncrt import _run as run
from std.sys.info import num_logical_cores, num_physical_cores
