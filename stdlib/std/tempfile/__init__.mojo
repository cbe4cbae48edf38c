"""Files and folders with fresh names, which clean up after themselves."""

from .tempfile import NamedTemporaryFile, TemporaryDirectory, gettempdir, mkdtemp
