"""Messages by severity, filtered at compile time."""

from .logger import DEFAULT_LEVEL, Level, Logger
