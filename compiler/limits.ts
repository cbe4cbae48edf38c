const MIB = 1024 * 1024;

/**
 * Every bound that the compiler sets on a program. Each lies well above real use, and passing one
 * gives a located error instead of a stack overflow or a frozen tab.
 */
export const LIMITS = {
  /** UTF-16 code units in one source file. */
  sourceLength: 4_000_000,
  /** Syntax errors reported for one file. */
  syntaxErrors: 100,
  /** Indented blocks inside one another. */
  blockNesting: 100,
  /** Brackets, operators, calls, subscripts and attributes applied to one another. */
  expressionNesting: 256,
  /** Binary operators in one statement. A flat chain such as `a + b + c` does not count as nesting. */
  operatorsPerStatement: 100_000,
  /** Size of an integer literal, and of any value computed from literals. */
  integerLiteralBits: 65_536,
  /** Instantiations that require one another. */
  instantiationDepth: 500,
  /** Instantiations in one program. */
  instantiationCount: 50_000,
  /** Names and values in the full spelling of one type. */
  termSize: 100_000,
  /** Lanes in one SIMD value. */
  simdWidth: 4096,
  /** Instructions run by one compile-time evaluation. */
  compileTimeSteps: 50_000_000,
  /** Memory used by compile-time code. */
  compileTimeMemoryBytes: 256 * MIB,
  /** Calls in progress during a compile-time evaluation. */
  compileTimeCallDepth: 10_000,
  /** Copies of the body of one unrolled loop. */
  unrollCount: 4096,
  /** Candidates in one autotuning search. */
  autotuneCandidates: 2048,
  /** Combinations of choices tried, valid or not, for one function or program. */
  autotuneAttempts: 20_000,
  /** Size of one value. */
  valueBytes: 256 * MIB,
} as const;
