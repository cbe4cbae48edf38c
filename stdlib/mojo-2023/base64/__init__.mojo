"""Base64, which writes bytes as text."""

from .base64 import b64decode, b64encode
