"""A priority queue."""


struct BinaryHeap[T: Comparable & Movable & Deinitable](
    Boolable, Copyable where conforms_to(T, Copyable), Defaultable, Sized
):
    """A collection that gives up its greatest element first.

    ```mojo
    from std.collections import BinaryHeap

    var heap = BinaryHeap[Int]()
    for n in [3, 9, 4]:
        heap.push(n)
    print(heap.pop(), heap.peek())
    ```

    ```output
    9 4
    ```
    """

    var _data: List[Self.T]
    """No element is greater than its parent, which is at `(i - 1) // 2`."""

    def __init__(out self):
        """Makes an empty heap."""
        self._data = List[Self.T]()

    def __init__(out self, *, capacity: Int):
        """Makes an empty heap with room for `capacity` elements."""
        self._data = List[Self.T](capacity=capacity)

    def __len__(self) -> Int:
        """Counts the elements."""
        return len(self._data)

    def __bool__(self) -> Bool:
        """Tells whether there is any element."""
        return len(self._data) > 0

    def peek(self) -> ref[self._data[0]] Self.T:
        """Gives the greatest element. The program fails if there is none."""
        return self._data[0]

    def push(mut self, var item: Self.T):
        """Adds an element."""
        var child = len(self._data)
        self._data.append(item^)
        while child > 0:
            var parent = (child - 1) >> 1
            if not self._is_less(parent, child):
                return
            self._data.swap_elements(parent, child)
            child = parent

    def pop(mut self) -> Self.T:
        """Removes the greatest element and gives it. The program fails if there is none."""
        var count = len(self._data) - 1
        self._data.swap_elements(0, count)
        var parent = 0
        while 2 * parent + 1 < count:
            var child = 2 * parent + 1
            if child + 1 < count and self._is_less(child, child + 1):
                child += 1
            if not self._is_less(parent, child):
                break
            self._data.swap_elements(parent, child)
            parent = child
        return self._data.pop()

    def clear(mut self):
        """Removes every element."""
        self._data.clear()

    @always_inline
    def _is_less(self, i: Int, j: Int) -> Bool:
        return self._data.unsafe_get(i) < self._data.unsafe_get(j)
