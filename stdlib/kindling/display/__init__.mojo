"""Pictures and charts without Python. The page shows them among the output, and the command writes them to files.

This module is Kindling's own.

```mojo
from display import Colormap, plot, show_image

var levels = [Float32(x * y % 37) for y in range(60) for x in range(80)]
show_image(levels, 80, 60, Colormap.ocean)
plot([1, 4, 9, 16], title="Squares")
```
"""

from .chart import Chart, Numbers, plot
from .image import Colormap, show_image
