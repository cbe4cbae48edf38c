"""Views of adjacent values."""

from std.memory.span import ImmSpan, MutSpan, Span
