"""Runs a module's tests, and reports on each."""

from std.reflection.location import call_location
from std.sys.arg import argv
from std.time import perf_counter_ns

from .report import TestReport, TestResult, TestSuiteReport

comptime _TestFunction = def () thin raises -> None


@fieldwise_init
struct _Test(Copyable):
    var name: String
    var function: _TestFunction

    def run(self) -> TestReport:
        var start = perf_counter_ns()
        try:
            self.function()
        except error:
            return TestReport.failed(name=self.name, duration_ns=Int(perf_counter_ns() - start), error=error^)
        return TestReport.passed(name=self.name, duration_ns=Int(perf_counter_ns() - start))


def _call[F: def () raises -> None]() raises:
    """A function's own type has one value, which takes no room."""
    __mlir_op.`kindling.undef`[_type=F]()()


struct TestSuite(Movable):
    """Tests to run in order. The program's arguments may be `--only NAME...`, `--skip NAME...` or `--skip-all`.

    ```mojo
    from std.testing import TestSuite, assert_equal

    def test_sum() raises:
        assert_equal(1 + 1, 2)

    def main() raises:
        TestSuite.discover_tests[__functions_in_module()]().run()
    ```

    ```output
    ...
    Summary [ ... ] 1 tests run: 1 passed , 0 failed , 0 skipped
    ```
    """

    var _tests: List[_Test]
    var _skipped: List[String]
    var _arguments: List[String]
    var _file_name: StaticString

    @__sees_caller
    @no_inline
    def __init__(out self, *, var cli_args: Optional[List[StaticString]] = None):
        """Makes a suite without tests. `cli_args` stands in for `argv()`."""
        self._tests = []
        self._skipped = []
        self._arguments = []
        self._file_name = call_location().file_name()
        if cli_args:
            for argument in cli_args.value():
                self._arguments.append(String(argument))
        else:
            for argument in argv():
                self._arguments.append(String(argument))

    @staticmethod
    @__sees_caller
    @no_inline
    def discover_tests[test_funcs: Tuple, /](*, var cli_args: Optional[List[StaticString]] = None) raises -> Self:
        """Makes a suite of those functions whose names start with `test_`. Give it `__functions_in_module()`."""
        var suite = Self(cli_args=cli_args^)
        suite._file_name = call_location().file_name()
        comptime for i in range(len(test_funcs.element_types)):
            comptime F = test_funcs.element_types[i]
            comptime name = reflect[F].base_name()
            comptime if name.startswith("test_"):
                comptime if conforms_to(F, def () raises -> None):
                    suite._add(name, _call[F])
                else:
                    raise Error("test function '", name, "' has nonconforming signature")
        return suite^

    @no_inline
    def _add(mut self, name: StaticString, function: _TestFunction):
        self._tests.append(_Test(name, function))

    def test[f: _TestFunction](mut self):
        """Adds a test."""
        self._add(__mlir_op.`kindling.base_name`[type=f](), f)

    def skip[f: _TestFunction](mut self):
        """Marks one of its tests as not to be run."""
        self._skipped.append(__mlir_op.`kindling.base_name`[type=f]())

    def generate_report(self, skip_all: Bool = False) raises -> TestSuiteReport:
        """Runs the tests. It raises only for a wrong argument or an unknown name."""
        var flag = self._arguments[1] if len(self._arguments) > 1 else ""
        var named = [self._arguments[i] for i in range(2, len(self._arguments))]
        if flag and flag != "--only" and flag != "--skip" and flag != "--skip-all":
            raise Error("invalid argument: ", flag, " (expected '--only', '--skip' or '--skip-all')")
        if flag == "--skip-all" and len(named) > 0:
            raise Error("'--skip-all' does not take any arguments")
        self._verify_known(self._skipped, "trying to skip a test that is not registered in the suite: ")
        self._verify_known(named, "test not found in suite: ")

        var reports = List[TestReport]()
        for test in self._tests:
            var is_chosen = flag != "--skip-all" and (test.name in named) == (flag == "--only")
            if is_chosen and not skip_all and test.name not in self._skipped:
                reports.append(test.run())
            else:
                reports.append(TestReport.skipped(name=test.name))
        return TestSuiteReport(reports=reports^, file_name=self._file_name)

    def _verify_known(self, names: List[String], complaint: String) raises:
        var known = [test.name for test in self._tests]
        for name in names:
            if name not in known:
                raise Error(complaint, name)

    def run(var self, *, quiet: Bool = False, skip_all: Bool = False) raises:
        """Runs the tests and prints the report. If any fails, it raises the report instead."""
        var report = self.generate_report(skip_all)
        if report.failures > 0:
            raise Error(report)
        if not quiet:
            print(report)

    def abandon(var self):
        """Ends the suite without running it."""
        pass
