"""Turning values into text."""

from .tstring import TString
from .writable import Writable, Writer, repr
