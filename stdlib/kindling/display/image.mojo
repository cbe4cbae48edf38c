"""Shows numbers as an image."""

import _core.display.colors as core_colors
import _core.display.image as core_image
from std._bridge import core_bool, core_bytes, core_dtype, core_int, fail, from_core, to_core

from ..tensor import Tensor


@fieldwise_init
struct Colormap(TrivialRegisterPassable):
    """A gradient through four evenly spaced colours, each written as 0xRRGGBB."""

    var stops: SIMD[DType.uint32, 4]
    """The colours, from the lowest value to the highest."""

    comptime gray = Self(from_core[DType.uint32, 4](core_colors.Colormap.gray.stops))
    """From black to white."""
    comptime heat = Self(from_core[DType.uint32, 4](core_colors.Colormap.heat.stops))
    """From black through red and yellow to white."""
    comptime ocean = Self(from_core[DType.uint32, 4](core_colors.Colormap.ocean.stops))
    """From deep blue through green to yellow."""


def show_image[
    dtype: DType, //
](pixels: Span[Scalar[dtype], _], width: Int, height: Int, colormap: Colormap = Colormap.gray, *, replace: Bool = False):
    """Shows rows of pixels, top first. Their number tells how many channels a pixel has.

    Three channels are red, green and blue, and a fourth is opacity: from 0 to 1 for floats, and from 0 to 255 for
    integers. One channel is coloured from the lowest finite value to the highest; `UInt8` always spans 0 to 255.

    Args:
        colormap: The colours of a one-channel image.
        replace: Whether the image takes the place of the one before, as a frame of an animation.
    """
    var channels = len(pixels) // max(width * height, 1)
    if width > 0 and height > 0 and len(pixels) != width * height * channels:
        fail("the number of values is not a multiple of the image's width times its height")
    core_image.show_image(
        core_bytes(pixels.unsafe_ptr()).bitcast[core_dtype(dtype)](),
        core_int(width),
        core_int(height),
        core_int(channels),
        core_colors.Colormap(to_core(colormap.stops)),
        core_bool(replace),
    )


def show_image[dtype: DType, //](pixels: Tensor[dtype], colormap: Colormap = Colormap.gray, *, replace: Bool = False):
    """Shows a tensor of rows, columns and, if it has a third dimension, channels."""
    if pixels.rank() != 2 and pixels.rank() != 3:
        fail("an image has two or three dimensions")
    var values = Span(unsafe_ptr=pixels.unsafe_ptr(), length=pixels.num_elements())
    show_image(values, pixels.dim(1), pixels.dim(0), colormap, replace=replace)
