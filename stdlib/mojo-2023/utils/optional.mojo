"""Another path to `collections.optional`."""

from collections.optional import Optional
