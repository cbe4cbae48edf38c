"""Tasks. There are no coroutines, so each runs to its end, on the thread that starts it, before the next begins."""

from std.sys.info import num_logical_cores


def parallelism_level() -> Int:
    """Returns the number of threads that `parallelize` uses."""
    return num_logical_cores()


@__discardable
struct Task[T: AnyType](Movable):
    """A call of an `async` function that has been started. `await` gives its result."""

    var _result: Self.T

    def __init__(out self, *, var _result: Self.T):
        """Holds what the call gave."""
        self._result = _result^

    def wait(self) -> ref[self._result] Self.T:
        """Returns the result."""
        return self._result

    def get(self) -> ref[self._result] Self.T:
        """Returns the result."""
        return self._result

    def __await__(self) -> ref[self._result] Self.T:
        return self._result


@__starts_tasks
def create_task[T: AnyType, //](var call: T) -> Task[T]:
    """Runs a call of an `async` function, which must be written in place.

    ```mojo
    from std.runtime.asyncrt import create_task

    async def twice(n: Int) -> Int:
        return 2 * n

    print(create_task(twice(21)).wait())
    ```

    ```output
    42
    ```
    """
    return Task(_result=call^)


@__starts_tasks
def _run[T: AnyType, //](var call: T) -> T:
    return call^


struct TaskGroup(Defaultable):
    """Tasks without results that are waited for together."""

    def __init__(out self):
        """Makes a group of none."""
        pass

    @__starts_tasks
    def create_task(mut self, call: NoneType):
        """Runs a call of an `async` function, which must be written in place."""
        pass

    def wait[origins: ImmOrigin = ImmUntrackedOrigin](mut self):
        """Returns at once, as every task has ended."""
        pass

    def __await__(mut self):
        pass
