"""What became of each test of a suite."""


struct TestResult(Equatable, TrivialRegisterPassable, Writable):
    """How a test ended."""

    comptime `pass` = Self(0)
    """It returned."""
    comptime fail = Self(1)
    """It raised."""
    comptime skip = Self(2)
    """It was not run."""
    comptime PASS = Self.`pass`
    """Another name for `pass`."""
    comptime FAIL = Self.fail
    """Another name for `fail`."""
    comptime SKIP = Self.skip
    """Another name for `skip`."""

    var _code: Int

    def __init__(out self, _code: Int, /):
        """Makes a result from its number."""
        self._code = _code

    def write_to(self, mut writer: Some[Writer]):
        """Writes `PASS`, `FAIL` or `SKIP`."""
        writer.write("PASS" if self == Self.PASS else "FAIL" if self == Self.FAIL else "SKIP")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("TestResult.", "pass" if self == Self.PASS else "fail" if self == Self.FAIL else "skip")


@fieldwise_init
struct TestReport(Copyable, Writable):
    """The result of one test."""

    var name: String
    """The function's name."""
    var duration_ns: Int
    """How long it ran."""
    var result: TestResult
    """How it ended."""
    var error: Optional[Error]
    """What it raised."""

    @staticmethod
    def passed(*, name: String, duration_ns: Int) -> Self:
        """Reports a test that returned."""
        return Self(name, duration_ns, TestResult.PASS, None)

    @staticmethod
    def failed(*, name: String, duration_ns: Int, var error: Error) -> Self:
        """Reports a test that raised."""
        return Self(name, duration_ns, TestResult.FAIL, error^)

    @staticmethod
    def skipped(*, name: String) -> Self:
        """Reports a test that was not run."""
        return Self(name, 0, TestResult.SKIP, None)

    def write_to(self, mut writer: Some[Writer]):
        """Writes one line, and under it any error."""
        writer.write("    ", self.result, " [ ", _milliseconds(self.duration_ns), " ] ", self.name)
        if self.error:
            writer.write("\n      ", String(self.error.value()).replace("\n", "\n      "))


struct TestSuiteReport(Copyable, Writable):
    """The results of a suite."""

    var reports: List[TestReport]
    """One for each test, in order."""
    var total_duration_ns: Int
    """How long they ran together."""
    var passed: Int
    """How many returned."""
    var failures: Int
    """How many raised."""
    var skipped: Int
    """How many were not run."""
    var _file_name: StaticString

    def __init__(out self, *, var reports: List[TestReport], file_name: StaticString):
        """Adds up the reports."""
        self.total_duration_ns = 0
        self.passed = 0
        self.failures = 0
        self.skipped = 0
        for report in reports:
            self.total_duration_ns += report.duration_ns
            self.passed += Int(report.result == TestResult.PASS)
            self.failures += Int(report.result == TestResult.FAIL)
            self.skipped += Int(report.result == TestResult.SKIP)
        self.reports = reports^
        self._file_name = file_name

    def write_to(self, mut writer: Some[Writer]):
        """Writes a line for each test and a summary, with Mojo's own spaces and quotes, as scripts read them."""
        writer.write("\nRunning ", len(self.reports), " tests for ", self._file_name, " \n")
        for report in self.reports:
            writer.write(report, "\n")
        writer.write("--------\nSummary [ ", _milliseconds(self.total_duration_ns), " ] ", len(self.reports), " tests run: ")
        writer.write(self.passed, " passed , ", self.failures, " failed , ", self.skipped, " skipped \n")
        if self.failures > 0:
            writer.write("Test suite' ", self._file_name, " 'failed! \n")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the counts."""
        writer.write("TestSuiteReport(passed=", self.passed, ", failed=", self.failures, ", skipped=", self.skipped, ")")


def _milliseconds(nanoseconds: Int) -> String:
    var micros = max(nanoseconds // 1000, 1)
    return String(micros // 1000, ".", micros // 100 % 10, micros // 10 % 10, micros % 10)
