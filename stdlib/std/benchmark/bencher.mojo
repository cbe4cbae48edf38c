"""Runs several named benchmarks, and reports them in one table."""

from std._edition import IS_OF_2024
from std.pathlib import Path
from std.sys.arg import argv
from std.time import perf_counter_ns

from .benchmark import Report, Unit, _Limits, _measure


@fieldwise_init
struct BenchMetric(Equatable, ImplicitlyCopyable, Writable):
    """A kind of throughput."""

    comptime elements = BenchMetric(0, "throughput", "GElems/s")
    """Billions of elements a second."""
    comptime bytes = BenchMetric(1, "DataMovement", "GB/s")
    """Billions of bytes a second."""
    comptime flops = BenchMetric(2, "Arithmetic", "GFLOPS/s")
    """Billions of floating-point operations a second."""

    var code: Int
    """Tells the kinds apart."""
    var name: String
    """Its name in a report."""
    var unit: String
    """Its unit in a report."""

    def write_to(self, mut writer: Some[Writer]):
        """Writes the name and the unit."""
        writer.write(self.name, " (", self.unit, ")")


@fieldwise_init
struct ThroughputMeasure(ImplicitlyCopyable, Writable):
    """How much one call gets through."""

    var metric: BenchMetric
    """What is counted."""
    var value: Int
    """The count for one call."""

    def compute(self, elapsed_sec: Float64) -> Float64:
        """Returns the throughput, in billions a second."""
        return Float64(self.value) * 1e-9 / elapsed_sec


@fieldwise_init
struct Format(Equatable, ImplicitlyCopyable, Writable):
    """A layout for a report."""

    comptime csv = Format("csv")
    """Comma-separated values."""
    comptime tabular = Format("tabular")
    """Comma-separated values in aligned columns."""
    comptime table = Format("table")
    """A Markdown table."""

    var value: StaticString
    """The layout's name."""

    def write_to(self, mut writer: Some[Writer]):
        """Writes the name."""
        writer.write(self.value)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the name as `Format('csv')`."""
        writer.write("Format('", self.value, "')")


@fieldwise_init
struct Mode(Equatable, TrivialRegisterPassable):
    """What is done with each benchmark."""

    comptime Benchmark = Mode(0)
    """It is timed."""
    comptime Test = Mode(1)
    """It is called once, to see that it works."""

    var value: Int
    """Tells the modes apart."""


struct BenchConfig(Copyable):
    """How long each benchmark runs, and how they are reported.

    The program's arguments overrule it: `-r` repetitions, `-o` a file, `--format` a layout, and `--no-progress`.
    """

    var min_runtime_secs: Float64
    """The least time to run for."""
    var max_runtime_secs: Float64
    """The time after which to stop."""
    var num_warmup_iters: Int
    """The calls that are made before any is timed."""
    var max_batch_size: Int
    """The most calls that are timed together, or 0 for any number."""
    var max_iters: Int
    """The number of calls after which to stop."""
    var num_repetitions: Int
    """How often each benchmark is run."""
    var flush_denormals: Bool
    """Has no effect: WebAssembly never flushes them."""
    var show_progress: Bool
    """Whether each benchmark is announced."""
    var format: Format
    """The report's layout."""
    var verbose_timing: Bool
    """Whether the report also has the fastest and slowest batches."""
    var out_file: Optional[Path]
    """Where `dump_report` also writes the report, as comma-separated values."""

    def __init__(
        out self,
        min_runtime_secs: Float64 = 0,
        max_runtime_secs: Float64 = 1,
        num_warmup_iters: Int = 10,
        max_batch_size: Int = 0,
        max_iters: Int = 1_000,
        num_repetitions: Int = 1,
        flush_denormals: Bool = True,
        out_file: Optional[Path] = None,
    ) raises:
        """Sets the limits."""
        self.min_runtime_secs = min_runtime_secs
        self.max_runtime_secs = max_runtime_secs
        self.num_warmup_iters = num_warmup_iters
        self.max_batch_size = max_batch_size
        self.max_iters = max_iters
        self.num_repetitions = num_repetitions
        self.flush_denormals = flush_denormals
        self.show_progress = True
        self.format = Format.table
        self.verbose_timing = False
        self.out_file = out_file
        self._read_arguments()

    def _read_arguments(mut self) raises:
        var args = argv()
        for i in range(1, len(args)):
            if args[i] == "--no-progress":
                self.show_progress = False
            elif args[i - 1] == "-r":
                self.num_repetitions = Int(args[i])
            elif args[i - 1] == "-o":
                self.out_file = Path(args[i])
            elif args[i - 1] == "--format":
                self.format = Format(args[i])
                if self.format not in (Format.csv, Format.tabular, Format.table):
                    raise Error("the format must be csv, tabular or table, not '", args[i], "'")


struct BenchId(Equatable, Hashable, ImplicitlyCopyable, Writable):
    """The name of a benchmark."""

    var func_name: String
    """Names what is measured."""
    var input_id: Optional[String]
    """Names its input."""

    def __init__(out self, func_name: String, input_id: Optional[String] = None):
        """Names a function, and perhaps its input."""
        self.func_name = func_name
        self.input_id = input_id

    def write_to(self, mut writer: Some[Writer]):
        """Writes the name as a report shows it."""
        writer.write(self.func_name)
        if self.input_id:
            writer.write("/" if IS_OF_2024 else "/input_id:", self.input_id.value())


@fieldwise_init
struct BenchmarkInfo(Copyable):
    """The outcome of one benchmark."""

    var name: String
    """Its name."""
    var result: Report
    """Its times."""
    var measures: List[ThroughputMeasure]
    """What one call gets through."""


struct Bencher(RegisterPassable):
    """Is given to a benchmark, which calls one of its methods with the work to time."""

    var num_iters: Int
    """How often to do the work."""
    var elapsed: Int
    """How long that took, in nanoseconds."""

    def __init__(out self, num_iters: Int):
        """Prepares for a number of calls."""
        self.num_iters = num_iters
        self.elapsed = 0

    def iter[E: AnyType, F: def() raises E -> None, //](mut self, iter_fn: F) raises E:
        """Times the calls of `iter_fn`."""
        var start = perf_counter_ns()
        for _ in range(self.num_iters):
            iter_fn()
        self.elapsed = perf_counter_ns() - start

    def iter[E: AnyType, //, iter_fn: def() capturing raises E -> None](mut self) raises E:
        """Takes the function as a parameter."""

        @always_inline
        def call() raises E:
            iter_fn()

        self.iter(call)

    def iter_preproc[
        T: AnyType, F: def(mut T) -> None, G: def(mut T) -> None, //
    ](mut self, mut state: T, iter_fn: F, preproc_fn: G):
        """Times the calls of `iter_fn`, but not those of `preproc_fn` that come before each."""
        for _ in range(self.num_iters):
            preproc_fn(state)
            var start = perf_counter_ns()
            iter_fn(state)
            self.elapsed += perf_counter_ns() - start

    def iter_custom[E: AnyType, F: def(Int) raises E -> Int, //](mut self, iter_fn: F) raises E:
        """Lets `iter_fn` do the work a given number of times, and return the nanoseconds that it took."""
        self.elapsed = iter_fn(self.num_iters)

    def iter_custom[E: AnyType, //, iter_fn: def(Int) capturing raises E -> Int](mut self) raises E:
        """Takes the function as a parameter."""
        self.elapsed = iter_fn(self.num_iters)


struct Bench(Writable):
    """Runs benchmarks, and keeps their outcomes."""

    var config: BenchConfig
    """The limits and the layout."""
    var info_vec: List[BenchmarkInfo]
    """The outcomes so far."""
    var mode: Mode
    """Whether benchmarks are timed. The program's argument `-t` has them only tested."""

    def __init__(out self) raises:
        """Uses the default limits."""
        self = Self(BenchConfig())

    def __init__(out self, config: BenchConfig, mode: Mode = Mode.Benchmark) raises:
        """Uses the given limits."""
        self.config = config.copy()
        self.info_vec = []
        self.mode = mode
        for arg in argv():
            if arg == "-t":
                self.mode = Mode.Test

    def bench_function[
        F: def(mut Bencher) raises -> None, //
    ](mut self, bench_fn: F, bench_id: BenchId, measures: List[ThroughputMeasure] = []) raises:
        """Runs a benchmark that is given a `Bencher`."""

        def time_batch(size: Int) raises {imm bench_fn} -> Int:
            var bencher = Bencher(size)
            bench_fn(bencher)
            return bencher.elapsed

        if self.mode == Mode.Test:
            _ = time_batch(1)
            return
        ref config = self.config
        var limits = _Limits(
            config.num_warmup_iters,
            config.max_iters,
            config.min_runtime_secs,
            config.max_runtime_secs,
            config.max_batch_size,
        )
        for _ in range(config.num_repetitions):
            if config.show_progress:
                print("Running", bench_id)
            self.info_vec.append(BenchmarkInfo(String(bench_id), _measure(time_batch, limits), measures.copy()))

    def bench_function[
        F: def() raises -> None, //
    ](mut self, bench_fn: F, bench_id: BenchId, measures: List[ThroughputMeasure] = []) raises:
        """Times a function as it is."""

        def call(mut bencher: Bencher) raises {imm bench_fn}:
            bencher.iter(bench_fn)

        self.bench_function(call, bench_id, measures)

    def bench_function[
        bench_fn: def(mut Bencher) capturing raises -> None
    ](mut self, bench_id: BenchId, measures: List[ThroughputMeasure] = []) raises:
        """Takes the benchmark as a parameter."""

        def call(mut bencher: Bencher) raises:
            bench_fn(bencher)

        self.bench_function(call, bench_id, measures)

    def bench_function[
        bench_fn: def(mut Bencher) capturing raises -> None
    ](mut self, bench_id: BenchId, first: ThroughputMeasure, *others: ThroughputMeasure) raises:
        """Takes the measures one by one."""
        self.bench_function[bench_fn](bench_id, _listed(first, others))

    def bench_with_input[
        T: AnyType, bench_fn: def(mut Bencher, T) capturing raises -> None
    ](mut self, bench_id: BenchId, input: T, first: ThroughputMeasure, *others: ThroughputMeasure) raises:
        """Takes the measures one by one."""
        self.bench_with_input[T, bench_fn](bench_id, input, _listed(first, others))

    def bench_with_input[
        T: AnyType, F: def(mut Bencher, T) raises -> None, //
    ](mut self, bench_fn: F, bench_id: BenchId, input: T, measures: List[ThroughputMeasure] = []) raises:
        """Runs a benchmark that is also given an input."""

        def call(mut bencher: Bencher) raises {imm bench_fn, imm input}:
            bench_fn(bencher, input)

        self.bench_function(call, bench_id, measures)

    def bench_with_input[
        T: AnyType, bench_fn: def(mut Bencher, T) capturing raises -> None
    ](mut self, bench_id: BenchId, input: T, measures: List[ThroughputMeasure] = []) raises:
        """Takes the benchmark as a parameter."""

        def call(mut bencher: Bencher) raises {imm input}:
            bench_fn(bencher, input)

        self.bench_function(call, bench_id, measures)

    def dump_report(self) raises:
        """Prints the outcomes."""
        print(self)
        if self.config.out_file:
            var text = String()
            self._write_as(Format.csv, text)
            self.config.out_file.value().write_text(text)

    def write_to(self, mut writer: Some[Writer]):
        """Writes a row for each outcome, in the configured layout."""
        self._write_as(self.config.format, writer)

    def _write_as(self, format: Format, mut writer: Some[Writer]):
        var rows = self._rows()
        var widths = List[Int](length=len(rows[0]), fill=0)
        if format == Format.csv:
            for ref row in rows[1:]:
                row[0] = String('"', row[0].replace('"', '""'), '"')
        else:
            for row in rows:
                for i, cell in enumerate(row):
                    widths[i] = max(widths[i], cell.byte_length())
        var is_table = format == Format.table
        if is_table:
            rows.insert(1, [String("-") * width for width in widths])
        for number, row in enumerate(rows):
            # Until 2025 the table had plain rules, above and below too.
            if IS_OF_2024 and is_table and number <= 1:
                _write_rule(widths, writer)
                if number == 1:
                    continue
            for i, cell in enumerate(row):
                writer.write("| " if is_table else "," if i > 0 else "", cell)
                writer.write(String(" ") * max(widths[i] - cell.byte_length() + Int(is_table), 0))
            writer.write("|\n" if is_table else "\n")
        if IS_OF_2024 and is_table:
            _write_rule(widths, writer)

    def _rows(self) -> List[List[String]]:
        """The first holds the headings."""
        var metrics = List[BenchMetric]()
        for info in self.info_vec:
            for measure in info.measures:
                if measure.metric not in metrics:
                    metrics.append(measure.metric)
        var headings: List[String] = ["name", "met (ms)", "iters"]
        headings.extend([String(metric) for metric in metrics])
        if self.config.verbose_timing:
            headings.extend(["min (ms)", "mean (ms)", "max (ms)", "duration (ms)"])
        var rows: List[List[String]] = [headings^]
        for info in self.info_vec:
            ref times = info.result
            var row: List[String] = [info.name, String(times.mean(Unit.ms)), String(times.iters())]
            for metric in metrics:
                var cell = String("N/A")
                for measure in info.measures:
                    if measure.metric == metric:
                        cell = String(measure.compute(times.mean()))
                row.append(cell)
            if self.config.verbose_timing:
                for time in [times.min(Unit.ms), times.mean(Unit.ms), times.max(Unit.ms), times.duration(Unit.ms)]:
                    row.append(String(time))
            rows.append(row^)
        return rows^


def _listed(first: ThroughputMeasure, others: VariadicList[ThroughputMeasure]) -> List[ThroughputMeasure]:
    var measures: List[ThroughputMeasure] = [first]
    for measure in others:
        measures.append(measure)
    return measures^


def _write_rule(widths: List[Int], mut writer: Some[Writer]):
    for width in widths:
        writer.write(String("-") * (width + 3))
    writer.write("-\n")
