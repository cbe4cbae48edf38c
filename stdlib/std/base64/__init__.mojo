"""Bytes as text, in base 64 or 16."""

from .base64 import b16decode, b16encode, b64decode, b64encode
