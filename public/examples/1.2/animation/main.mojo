# Rain on a pond: the wave equation, one picture after another.

from display import Colormap, show_image
from std.math import exp
from std.random import random_si64, seed
from std.time import sleep

comptime WIDTH = 480
comptime HEIGHT = 320
comptime FRAMES = 600

comptime Heights = List[Float32]


def drop_rain(mut water: Heights):
    var x = Int(random_si64(20, WIDTH - 20))
    var y = Int(random_si64(20, HEIGHT - 20))
    for dy in range(-12, 13):
        for dx in range(-12, 13):
            water[(y + dy) * WIDTH + x + dx] += exp(Float32(dx * dx + dy * dy) / -16)


def advance(mut older: Heights, newer: Heights):
    """Overwrites the older of two moments with the one after both."""
    for y in range(1, HEIGHT - 1):
        for i in range(y * WIDTH + 1, (y + 1) * WIDTH - 1):
            var around = newer[i - 1] + newer[i + 1] + newer[i - WIDTH] + newer[i + WIDTH]
            older[i] = (around / 2 - older[i]) * 0.993


def shade(mut light: List[UInt8], water: Heights):
    """A slope that faces the light is bright."""
    for i in range(WIDTH * HEIGHT):
        var slope = water[i] - water[max(i - WIDTH, 0)]
        light[i] = UInt8((slope * 900 + 80).clamp(0, 255))


def main():
    seed(2026)
    var before = Heights(length=WIDTH * HEIGHT, fill=0)
    var water = before.copy()
    var light = List[UInt8](length=WIDTH * HEIGHT, fill=0)

    for frame in range(FRAMES):
        if frame % 20 == 0:
            drop_rain(water)
        advance(before, water)
        advance(water, before)
        shade(light, water)
        show_image(light, WIDTH, HEIGHT, Colormap.ocean, replace=True)
        sleep(0.012)
