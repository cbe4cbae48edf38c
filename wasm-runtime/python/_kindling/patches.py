"""Changes that are made to a module as it is imported: for pictures, for addresses, and for programs of 2023."""

import functools
import gc
import importlib
import importlib.util
import sys

from .addresses import giving_addresses, show, show_interface, taking_addresses
from .loaders import intercept


def install():
    # Removed in Python 3.12.
    importlib.find_loader = lambda name, path=None: getattr(importlib.util.find_spec(name), "loader", None)
    sys.meta_path.insert(0, _PatchingFinder())


_RENAMED_IN_NUMPY = {
    "Inf": "inf",
    "NaN": "nan",
    "complex_": "complex128",
    "cumproduct": "cumprod",
    "float_": "float64",
    "product": "prod",
    "round_": "round",
    "trapz": "trapezoid",
}


def _itemset(array, *place_and_value):
    index = place_and_value[0] if len(place_and_value) == 2 else place_and_value[:-1]
    target = array if index and type(index) is tuple else array.flat
    target[index or 0] = place_and_value[-1]


def _patch_numpy(numpy):
    """Marks addresses, and brings back what NumPy 2 dropped. A project's own `numpy` may have none of these."""
    names = vars(numpy)
    names.update({old: names[new] for old, new in _RENAMED_IN_NUMPY.items() if new in names})
    interface = getattr(names.get("ndarray"), "__array_interface__", None)
    if hasattr(interface, "__get__"):
        shown = property(giving_addresses(interface.__get__, show_interface))
        _replace_builtin_attribute(numpy.ndarray, "__array_interface__", shown)
        _replace_builtin_attribute(numpy.ndarray, "itemset", _itemset)


def _patch_numpy_internals(internals):
    plain = internals._ctypes.data
    internals._ctypes.data = property(giving_addresses(plain.__get__, lambda data, view: show(data, view._arr)))


def _patch_array(module):
    shown = giving_addresses(module.array.buffer_info, lambda info, _: (show(info[0]), info[1]))
    _replace_builtin_attribute(module.array, "buffer_info", shown)


def _patch_ctypes(ctypes):
    show_unless_null = lambda address, _: address and show(address)
    ctypes.addressof = giving_addresses(ctypes.addressof, show_unless_null)
    for name, count in {"cast": 1, "memmove": 2, "memset": 1, "string_at": 1, "wstring_at": 1}.items():
        setattr(ctypes, name, taking_addresses(getattr(ctypes, name), slice(count)))
    owner = next(kind for kind in type(ctypes.c_int).__mro__ if "from_address" in vars(kind))
    _replace_builtin_attribute(owner, "from_address", taking_addresses(vars(owner)["from_address"], slice(1, 2)))
    for kind in (ctypes.c_void_p, ctypes.c_char_p, ctypes.c_wchar_p):
        kind.__init__ = taking_addresses(kind.__init__, slice(1, 2))
    value = ctypes.c_void_p.value
    ctypes.c_void_p.value = property(
        giving_addresses(value.__get__, show_unless_null), taking_addresses(value.__set__, slice(1, 2))
    )


def _patch_figure(module):
    """Until 3.8, Matplotlib ignored whatever followed the rectangle."""
    add_axes = module.Figure.add_axes
    module.Figure.add_axes = functools.wraps(add_axes)(
        lambda figure, *args, **keywords: add_axes(figure, *args[:1], **keywords)
    )


def _patch_image_show(module):
    from .pictures import show_pillow_image

    class OutputViewer(module.Viewer):
        def show(self, image, **options):
            show_pillow_image(image)
            return True

    module.register(OutputViewer(), order=0)


_PATCHES = {
    "PIL.ImageShow": _patch_image_show,
    "array": _patch_array,
    "ctypes": _patch_ctypes,
    "matplotlib.figure": _patch_figure,
    "numpy": _patch_numpy,
    "numpy._core._internal": _patch_numpy_internals,
}


def _replace_builtin_attribute(kind, name, value):
    """A type written in C refuses `setattr`, but the dictionary behind its read-only view can be changed."""
    (namespace,) = gc.get_referents(vars(kind))
    namespace[name] = value
    sys._clear_internal_caches()


class _PatchingFinder:
    def find_spec(self, name, path=None, target=None):
        if name not in _PATCHES:
            return None
        specs = (finder.find_spec(name, path, target) for finder in sys.meta_path if finder is not self)
        return intercept(next(filter(None, specs), None), functools.partial(_run_and_patch, _PATCHES[name]))


def _run_and_patch(patch, module, run):
    run(module)
    patch(module)
