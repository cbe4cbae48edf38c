"""Times plain functions with given arguments."""

from .bencher import Bench, BenchId, ThroughputMeasure
from .compiler import keep

comptime _Measures = List[ThroughputMeasure]


struct QuickBench:
    """A `Bench` for functions of up to ten arguments, which needs no `Bencher`."""

    var m: Bench
    """Holds the limits and the outcomes."""

    def __init__(out self) raises:
        """Uses the default limits."""
        self.m = Bench()

    def dump_report(self) raises:
        """Prints the outcomes."""
        self.m.dump_report()

    def run[
        T_out: AnyType,
    ](
        mut self, func: def() thin -> T_out, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func()`."""

        def call() {imm}:
            keep(func())

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0) thin -> T_out, x0: T0, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0)`."""

        def call() {imm}:
            keep(func(x0))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1) thin -> T_out, x0: T0, x1: T1, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1)`."""

        def call() {imm}:
            keep(func(x0, x1))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2) thin -> T_out, x0: T0, x1: T1, x2: T2, *, bench_id: BenchId,
        measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2)`."""

        def call() {imm}:
            keep(func(x0, x1, x2))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3, *, bench_id: BenchId,
        measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, T4: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3, T4) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3, x4: T4, *,
        bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3, x4)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3, x4))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, T4: AnyType, T5: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3, T4, T5) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3, x4: T4, x5: T5, *,
        bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3, x4, x5)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3, x4, x5))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, T4: AnyType, T5: AnyType, T6: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3, T4, T5, T6) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3, x4: T4,
        x5: T5, x6: T6, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3, x4, x5, x6)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3, x4, x5, x6))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, T4: AnyType, T5: AnyType, T6: AnyType, T7: AnyType, /,
        T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3, T4, T5, T6, T7) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3, x4: T4,
        x5: T5, x6: T6, x7: T7, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3, x4, x5, x6, x7)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3, x4, x5, x6, x7))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, T4: AnyType, T5: AnyType, T6: AnyType, T7: AnyType,
        T8: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3, T4, T5, T6, T7, T8) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3,
        x4: T4, x5: T5, x6: T6, x7: T7, x8: T8, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3, x4, x5, x6, x7, x8)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3, x4, x5, x6, x7, x8))

        self.m.bench_function(call, bench_id, measures)

    def run[
        T0: AnyType, T1: AnyType, T2: AnyType, T3: AnyType, T4: AnyType, T5: AnyType, T6: AnyType, T7: AnyType,
        T8: AnyType, T9: AnyType, /, T_out: AnyType,
    ](
        mut self, func: def(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9) thin -> T_out, x0: T0, x1: T1, x2: T2, x3: T3,
        x4: T4, x5: T5, x6: T6, x7: T7, x8: T8, x9: T9, *, bench_id: BenchId, measures: _Measures = [],
    ) raises:
        """Times `func(x0, x1, x2, x3, x4, x5, x6, x7, x8, x9)`."""

        def call() {imm}:
            keep(func(x0, x1, x2, x3, x4, x5, x6, x7, x8, x9))

        self.m.bench_function(call, bench_id, measures)
