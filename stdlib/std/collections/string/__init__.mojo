"""Text."""

from .string import String
from .string_span import StaticString, StringSlice, StringSpan
