"""Tasks."""

from .asyncrt import Task, TaskGroup, create_task, parallelism_level
