"""Pictures and charts without Python. The page shows them among the output, and the command writes them to files."""

from .chart import Chart, Numbers, plot
from .colors import Colormap
from .image import show_image
