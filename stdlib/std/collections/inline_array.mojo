"""The earlier home of `Array`."""

from .array import InlineArray
