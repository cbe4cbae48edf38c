"""Turns numbers into colours."""

alias _Rgba = SIMD[DType.uint8, 4]


@value
@register_passable("trivial")
struct Colormap:
    """A gradient through four evenly spaced colours, each written as 0xRRGGBB."""

    var stops: SIMD[DType.uint32, 4]
    """The colours, from the lowest value to the highest."""

    alias gray = Colormap(SIMD[DType.uint32, 4](0x000000, 0x555555, 0xAAAAAA, 0xFFFFFF))
    """From black to white."""
    alias heat = Colormap(SIMD[DType.uint32, 4](0x000000, 0xC81E00, 0xFFC800, 0xFFFFFF))
    """From black through red and yellow to white."""
    alias ocean = Colormap(SIMD[DType.uint32, 4](0x1E0A50, 0x28648C, 0x3CB978, 0xFAE628))
    """From deep blue through green to yellow."""

    fn _color_at(self, level: Float64) -> _Rgba:
        """Returns the colour at a level between 0 and 1."""
        let position = level.clamp(0, 1) * 3
        let segment = min(position.to_int(), 2)
        let start = self._stop(segment)
        return (start + (self._stop(segment + 1) - start) * (position - segment) + 0.5).cast[DType.uint8]()

    fn _stop(self, index: Int) -> SIMD[DType.float64, 4]:
        let color = self.stops[index]
        return SIMD[DType.uint32, 4](color >> 16, (color >> 8) & 255, color & 255, 255).cast[DType.float64]()
