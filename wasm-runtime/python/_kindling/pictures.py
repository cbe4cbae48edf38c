"""Puts pictures in the program's output."""

import io
import struct

import _kindling_host as host
from pyodide.ffi import to_js

_PNG_MODES = {"1", "L", "LA", "I;16", "P", "RGB", "RGBA"}
_PNG_SIZE_OFFSET = 16


def show_png(png, replace=False):
    width, height = struct.unpack_from(">II", png, _PNG_SIZE_OFFSET)
    host.show_png(to_js(png), width, height, replace)


def show_pillow_image(image):
    file = io.BytesIO()
    (image if image.mode in _PNG_MODES else image.convert("RGBA")).save(file, "PNG")
    show_png(file.getvalue())
