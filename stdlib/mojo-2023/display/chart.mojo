"""Shows numbers as a line chart."""

from math import isfinite
from memory.buffer import Buffer
from runtime._host import _fail
from tensor import Tensor
from utils.list import Dim


@value
struct Numbers(Sized):
    """A sequence to plot. Tensors, buffers, vectors and lists of numbers convert to it by themselves."""

    var _values: List[Float64]

    fn __init__[type: DType](inout self, values: DTypePointer[type], count: Int):
        """Copies `count` numbers from memory."""
        self._values = List[Float64](capacity=count)
        for i in range(count):
            self._values.append(values.load(i).cast[DType.float64]())

    fn __init__[type: DType](inout self, values: Tensor[type]):
        """Copies a tensor's elements in row-major order."""
        self = Self(values.data(), values.num_elements())

    fn __init__[size: Dim, type: DType](inout self, values: Buffer[size, type]):
        """Copies a buffer's elements."""
        self = Self(values.data, len(values))

    fn __init__[type: DType](inout self, values: DynamicVector[SIMD[type, 1]]):
        """Copies a vector of numbers."""
        self = Self(DTypePointer[type](values.data), len(values))

    fn __init__[type: DType](inout self, values: List[SIMD[type, 1]]):
        """Copies a list of numbers."""
        self = Self(DTypePointer[type](values.data), len(values))

    fn __init__(inout self, values: DynamicVector[Int]):
        """Copies a vector of integers."""
        self = Self(DTypePointer[DType.int64](values.data.bitcast[Int64]()), len(values))

    fn __init__(inout self, values: List[Int]):
        """Copies a list of integers."""
        self = Self(DTypePointer[DType.int64](values.data.bitcast[Int64]()), len(values))

    fn __len__(self) -> Int:
        """Returns how many numbers there are."""
        return len(self._values)


@value
struct Chart:
    """A chart with any number of lines. Points that are infinite or NaN are left out."""

    var title: String
    """The text above the chart."""
    var _series_json: List[String]

    fn __init__(inout self, title: String = ""):
        """Makes a chart with no lines."""
        self.title = title
        self._series_json = List[String]()

    fn add(inout self, name: String, y: Numbers):
        """Adds a line through the values at x = 0, 1, 2, ..."""
        var x = List[Int](capacity=len(y))
        for i in range(len(y)):
            x.append(i)
        self.add(name, x, y)

    fn add(inout self, name: String, x: Numbers, y: Numbers):
        """Adds a line through the points (x[i], y[i])."""
        if len(x) != len(y):
            _fail("a line needs as many x values as y values")
        var xs = List[Float64]()
        var ys = List[Float64]()
        for i in range(len(x)):
            if isfinite(x._values[i]) & isfinite(y._values[i]):
                xs.append(x._values[i])
                ys.append(y._values[i])
        self._series_json.append('{"name":' + _json_text(name) + ',"x":' + str(xs) + ',"y":' + str(ys) + "}")

    fn show(self, replace: Bool = False):
        """Shows the chart. With `replace` it takes the place of the one before, as a frame of an animation."""
        let json = '{"title":' + _json_text(self.title) + ',"series":[' + String(",").join(self._series_json) + "]}"
        __mlir_op.`kindling.host`[name="show_chart"](json._as_ptr(), Int32(len(json)), replace)
        _ = json


fn plot(y: Numbers, *, title: String = "", replace: Bool = False):
    """Shows one line through the values at x = 0, 1, 2, ... With `replace` it takes the place of the chart before."""
    var chart = Chart(title)
    chart.add("", y)
    chart.show(replace)


fn plot(x: Numbers, y: Numbers, *, title: String = "", replace: Bool = False):
    """Shows one line through the points (x[i], y[i]). With `replace` it takes the place of the chart before."""
    var chart = Chart(title)
    chart.add("", x, y)
    chart.show(replace)


fn _json_text(text: String) -> String:
    var quoted = String('"')
    for i in range(len(text)):
        let byte = text._as_ptr().load(i)
        let code = byte.cast[DType.uint8]().to_int()
        if code < ord(" ") or code == ord('"') or code == ord("\\"):
            quoted += "\\u" + hex(code).removeprefix("0x").rjust(4, "0")
        else:
            quoted._append_byte(byte)
    return quoted + '"'
