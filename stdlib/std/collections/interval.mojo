"""Ranges of values, and a tree that finds those which overlap."""

comptime _NO_NODE = -1


@__by_shape
trait IntervalElement(Comparable, Copyable, Intable, Writable):
    """What the bounds of an `Interval` must be."""

    def __sub__(self, rhs: Self) -> Self:
        """Returns the distance."""
        ...


struct Interval[T: IntervalElement](
    Boolable, Copyable, Equatable, ImplicitlyCopyable where conforms_to(T, ImplicitlyCopyable), Sized, Writable
):
    """The values from `start` up to, but without, `end`."""

    var start: Self.T
    """The first value."""
    var end: Self.T
    """The value after the last."""

    def __init__(out self, start: Self.T, end: Self.T):
        """Takes the bounds, which must be in order."""
        debug_assert(start <= end, "an interval cannot start after its end")
        self.start = start.copy()
        self.end = end.copy()

    def __init__(out self, interval: Tuple[Self.T, Self.T], /):
        """Takes the bounds as a pair."""
        self = Self(interval[0], interval[1])

    def overlaps(self, other: Self) -> Bool:
        """Whether the two have a value in common."""
        return self.start < other.end and other.start < self.end

    def union(self, other: Self) -> Self:
        """Returns the values in either of two intervals that overlap."""
        debug_assert(self.overlaps(other), "the intervals do not overlap")
        return Self(_least(self.start, other.start), _greatest(self.end, other.end))

    def intersection(self, other: Self) -> Self:
        """Returns the values in both of two intervals that overlap."""
        debug_assert(self.overlaps(other), "the intervals do not overlap")
        return Self(_greatest(self.start, other.start), _least(self.end, other.end))

    def __contains__(self, other: Self.T) -> Bool:
        return self.start <= other and other < self.end

    def __contains__(self, other: Self) -> Bool:
        return self.start <= other.start and other.end <= self.end

    def __eq__(self, other: Self) -> Bool:
        return self.start == other.start and self.end == other.end

    def __lt__(self, other: Self) -> Bool:
        """Whether it starts first."""
        return self.start < other.start

    def __le__(self, other: Self) -> Bool:
        """Whether it starts no later."""
        return self.start <= other.start

    def __gt__(self, other: Self) -> Bool:
        """Whether it ends last."""
        return self.end > other.end

    def __ge__(self, other: Self) -> Bool:
        """Whether it ends no earlier."""
        return self.end >= other.end

    def __len__(self) -> Int:
        return (self.end - self.start).__int__()

    def __bool__(self) -> Bool:
        return self.start < self.end

    def write_to(self, mut writer: Some[Writer]):
        """Writes the bounds in parentheses."""
        writer.write("(", self.start, ", ", self.end, ")")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("Interval", self)


def _least[T: IntervalElement](a: T, b: T) -> T:
    return b.copy() if b < a else a.copy()


def _greatest[T: IntervalElement](a: T, b: T) -> T:
    return b.copy() if a < b else a.copy()


@fieldwise_init
struct _Node[T: IntervalElement, U: Copyable](Copyable):
    var interval: Interval[Self.T]
    var data: Self.U
    var reach: Self.T
    """The greatest end in this subtree."""
    var children: Array[Int, 2]
    var height: Int


struct IntervalTree[T: IntervalElement, U: Copyable](Copyable, Defaultable, Writable where conforms_to(U, Writable)):
    """Values that each belong to an interval.

    ```mojo
    from std.collections import IntervalTree

    var day = IntervalTree[Int, String]()
    day.insert((9, 12), "work")
    day.insert((12, 13), "lunch")
    print(day.search((8, 10)))
    ```

    ```output
    [work]
    ```
    """

    var _nodes: List[_Node[Self.T, Self.U]]
    """An AVL tree, ordered by the starts."""
    var _root: Int

    def __init__(out self):
        """Makes an empty tree."""
        self._nodes = []
        self._root = _NO_NODE

    def insert(mut self, interval: Tuple[Self.T, Self.T], data: Self.U):
        """Adds a value, with the bounds of its interval."""
        self.insert(Interval(interval), data)

    def insert(mut self, interval: Interval[Self.T], data: Self.U):
        """Adds a value."""
        self._nodes.append({interval.copy(), data.copy(), interval.end.copy(), [_NO_NODE, _NO_NODE], 1})
        self._root = self._attach(len(self._nodes) - 1, Int(self._root))

    def search(self, interval: Tuple[Self.T, Self.T]) -> List[Self.U]:
        """Returns the values whose intervals overlap the one with these bounds."""
        return self.search(Interval(interval))

    def search(self, interval: Interval[Self.T], out found: List[Self.U]):
        """Returns the values whose intervals overlap one, in no particular order."""
        found = []
        var waiting: List[Int] = [self._root]
        while waiting:
            var at = waiting.pop()
            if at == _NO_NODE or self._nodes[at].reach <= interval.start:
                continue
            ref node = self._nodes[at]
            if node.interval.overlaps(interval):
                found.append(node.data.copy())
            waiting.append(node.children[0])
            if node.interval.start < interval.end:
                waiting.append(node.children[1])

    def depth(self) -> Int:
        """Returns the number of levels."""
        return self._height(self._root)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.U, Writable):
        """Writes each interval and its value on a line, in the order of insertion."""
        for node in self._nodes:
            writer.write(node.interval, "=", node.data, "\n")

    def _height(self, at: Int) -> Int:
        return 0 if at == _NO_NODE else self._nodes[at].height

    def _child(self, at: Int, side: Int) -> Int:
        return self._nodes[at].children[side]

    def _lean(self, at: Int, side: Int) -> Int:
        return self._height(self._child(at, side)) - self._height(self._child(at, 1 - side))

    def _link(mut self, at: Int, side: Int, child: Int):
        self._nodes[at].children[side] = child
        var reach = self._nodes[at].interval.end.copy()
        for below in self._nodes[at].children:
            if below != _NO_NODE:
                reach = _greatest(reach, self._nodes[below].reach)
        self._nodes[at].reach = reach^
        self._nodes[at].height = 1 + max(self._height(self._child(at, 0)), self._height(self._child(at, 1)))

    def _lift(mut self, at: Int, side: Int, out lifted: Int):
        lifted = self._child(at, side)
        self._link(at, side, self._child(lifted, 1 - side))
        self._link(lifted, 1 - side, at)

    def _attach(mut self, new: Int, at: Int) -> Int:
        """Returns what takes the place of the subtree `at`."""
        if at == _NO_NODE:
            return new
        var side = Int(not self._nodes[new].interval < self._nodes[at].interval)
        var child = self._attach(new, self._child(at, side))
        if self._height(child) > self._height(self._child(at, 1 - side)) + 1 and self._lean(child, side) < 0:
            child = self._lift(child, 1 - side)
        self._link(at, side, child)
        return self._lift(at, side) if self._lean(at, side) > 1 else at
