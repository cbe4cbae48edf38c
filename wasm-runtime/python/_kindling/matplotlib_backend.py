"""A Matplotlib back end whose window is the program's output."""

import io

from matplotlib._pylab_helpers import Gcf
from matplotlib.backend_bases import FigureManagerBase
from matplotlib.backends.backend_agg import FigureCanvasAgg

from .pictures import show_png


class FigureManager(FigureManagerBase):
    _last_shown = None

    def show(self):
        """Showing a figure again while it is open replaces its picture, which is how `plt.pause` animates."""
        file = io.BytesIO()
        self.canvas.print_png(file)
        show_png(file.getvalue(), replace=FigureManager._last_shown is self)
        FigureManager._last_shown = self

    @classmethod
    def pyplot_show(cls, *, block=None):
        for manager in sorted(Gcf.get_all_fig_managers(), key=lambda manager: manager.num):
            manager.show()
        # On a desktop, `show` returns once the user has closed the windows.
        if block is not False:
            Gcf.destroy_all()


class FigureCanvas(FigureCanvasAgg):
    manager_class = FigureManager


# Matplotlib 3.6 looks for this name, and later versions for `pyplot_show`.
show = FigureManager.pyplot_show
