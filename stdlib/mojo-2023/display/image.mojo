"""Shows numbers as an image.

Three channels are red, green and blue, and a fourth is opacity: from 0 to 1 for floats, and from 0 to 255 for integers.
One channel is coloured by a `Colormap`, from the lowest finite value to the highest; `uint8` always spans 0 to 255.
"""

from builtin.debug_assert import _fail_with
from math import isfinite
from math.limit import inf
from memory.buffer import Buffer, NDBuffer
from runtime._host import _fail
from tensor import Tensor, TensorShape
from utils.list import Dim, DimList

from .colors import Colormap, _Rgba

alias _LONGEST_SIDE = 16384


fn show_image[type: DType](image: Tensor[type], colormap: Colormap = Colormap.gray, replace: Bool = False):
    """Shows a tensor whose shape is height x width, or height x width x channels.

    Args:
        image: The pixels, with 1, 3 or 4 channels.
        colormap: The colours of a one-channel image.
        replace: Whether the image takes the place of the one before, as a frame of an animation.
    """
    _show_shaped(image.data(), image.shape(), colormap, replace)


fn show_image[
    rank: Int, shape: DimList, type: DType
](image: NDBuffer[rank, shape, type], colormap: Colormap = Colormap.gray, replace: Bool = False):
    """Shows a contiguous buffer whose shape is height x width, or height x width x channels."""
    _show_shaped(image.flatten().data, TensorShape(image.get_shape()), colormap, replace)


fn show_image[
    size: Dim, type: DType
](image: Buffer[size, type], width: Int, height: Int, colormap: Colormap = Colormap.gray, replace: Bool = False):
    """Shows a buffer of rows, top first. Its length tells how many channels a pixel has."""
    let channels = len(image) // max(width * height, 1)
    if len(image) != width * height * channels:
        _fail("the buffer's length is not a multiple of the image's width times its height")
    show_image(image.data, width, height, channels, colormap, replace)


fn show_image[
    type: DType
](
    pixels: DTypePointer[type],
    width: Int,
    height: Int,
    channels: Int = 1,
    colormap: Colormap = Colormap.gray,
    replace: Bool = False,
):
    """Shows the rows at a pointer, top first."""
    if min(width, height) < 1 or max(width, height) > _LONGEST_SIDE:
        _fail_with(String(" ").join("an image's sides must be 1 to", _LONGEST_SIDE, "pixels, not", width, "by", height))
    if channels != 1 and channels != 3 and channels != 4:
        _fail_with("an image must have 1, 3 or 4 channels, not " + String(channels))
    let rgba = Pointer[_Rgba].alloc(width * height)
    if channels == 1:
        _color_levels(rgba, pixels, width * height, colormap)
    else:
        _convert_colors(rgba, pixels, width * height, channels)
    __mlir_op.`kindling.host`[name="show_image"](rgba, Int32(width), Int32(height), replace)
    rgba.free()


fn _show_shaped[type: DType](pixels: DTypePointer[type], shape: TensorShape, colormap: Colormap, replace: Bool):
    if shape.rank() != 2 and shape.rank() != 3:
        _fail_with("an image must have 2 or 3 dimensions, not " + String(shape.rank()))
    show_image(pixels, shape[1], shape[0], shape[2] if shape.rank() == 3 else 1, colormap, replace)


fn _color_levels[type: DType](rgba: Pointer[_Rgba], values: DTypePointer[type], count: Int, colormap: Colormap):
    var lowest = Float64(0) if type == DType.uint8 else inf[DType.float64]()
    var highest = Float64(255) if type == DType.uint8 else -inf[DType.float64]()
    for i in range(count):
        let value = values.load(i).cast[DType.float64]()
        if isfinite(value):
            lowest = min(lowest, value)
            highest = max(highest, value)
    let span = highest - lowest if highest > lowest else Float64(1)
    for i in range(count):
        rgba.store(i, colormap._color_at((values.load(i).cast[DType.float64]() - lowest) / span))


fn _convert_colors[type: DType](rgba: Pointer[_Rgba], values: DTypePointer[type], count: Int, channels: Int):
    alias full_scale = 255 if type.is_floating_point() or type == DType.bool else 1
    for i in range(count):
        var color = SIMD[DType.float32, 4](255)
        for channel in range(channels):
            color[channel] = values.load(i * channels + channel).cast[DType.float32]() * full_scale
        rgba.store(i, (color.clamp(0, 255) + 0.5).cast[DType.uint8]())
