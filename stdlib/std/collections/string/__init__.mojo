"""Text, which is always UTF-8."""

from .codepoint import Codepoint
from .conversions import ascii, atof, atol, chr, ord
from .iterators import BytesIter, CodepointSliceIter, CodepointsIter, GraphemeIndicesIter, GraphemeSliceIter
from .string import String
from .string_span import ImmStringSlice, ImmStringSpan, StaticString, StringSlice, StringSpan
