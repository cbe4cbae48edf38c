# Rain on a pond: the wave equation, one picture after another.

from display import Colormap, show_image
from math import exp
from memory import memset_zero
from random import random_si64, seed
from time import sleep

alias WIDTH = 480
alias HEIGHT = 320
alias FRAMES = 600

alias Heights = DTypePointer[DType.float32]


fn calm_water() -> Heights:
    let heights = Heights.alloc(WIDTH * HEIGHT)
    memset_zero(heights, WIDTH * HEIGHT)
    return heights


fn drop_rain(water: Heights):
    let x = random_si64(20, WIDTH - 20).to_int()
    let y = random_si64(20, HEIGHT - 20).to_int()
    for dy in range(-12, 13):
        for dx in range(-12, 13):
            let i = (y + dy) * WIDTH + x + dx
            water.store(i, water.load(i) + exp(Float32(dx * dx + dy * dy) / -16))


fn advance(older: Heights, newer: Heights):
    """Overwrites the older of two moments with the one after both."""
    for y in range(1, HEIGHT - 1):
        for i in range(y * WIDTH + 1, (y + 1) * WIDTH - 1):
            let beside = newer.load(i - 1) + newer.load(i + 1)
            let around = beside + newer.load(i - WIDTH) + newer.load(i + WIDTH)
            older.store(i, (around / 2 - older.load(i)) * 0.993)


fn shade(light: DTypePointer[DType.uint8], water: Heights):
    """A slope that faces the light is bright."""
    for i in range(WIDTH * HEIGHT):
        let slope = water.load(i) - water.load(max(i - WIDTH, 0))
        light.store(i, min(max(slope * 900 + 80, 0), 255).cast[DType.uint8]())


fn main():
    seed(2023)
    let before = calm_water()
    let water = calm_water()
    let light = DTypePointer[DType.uint8].alloc(WIDTH * HEIGHT)

    for frame in range(FRAMES):
        if frame % 20 == 0:
            drop_rain(water)
        advance(before, water)
        advance(water, before)
        shade(light, water)
        show_image(light, WIDTH, HEIGHT, colormap=Colormap.ocean, replace=True)
        sleep(0.012)

    before.free()
    water.free()
    light.free()
