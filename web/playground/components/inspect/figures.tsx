import type { JSX } from "preact";
import type { CompileResult, Program } from "../../../../compiler/api.ts";
import { formatBytes, formatCount, formatMilliseconds } from "../../format.ts";

interface FiguresProps {
  program: Program;
  milliseconds: CompileResult["milliseconds"];
  threadCount: number;
}

export function Figures({ program, milliseconds, threadCount }: FiguresProps): JSX.Element {
  const phases = Object.entries(milliseconds);
  const total = phases.reduce((sum, [, time]) => sum + time, 0);
  return (
    <div class="panel-footer figures">
      <p>
        <span>
          Compiled in <b>{formatMilliseconds(total)}</b>
        </span>
        <span>
          Module of <b>{formatBytes(program.wasm.length)}</b>
        </span>
        <span>
          Up to <b>{formatCount(program.memory.shared ? threadCount : 1, "thread")}</b>
        </span>
      </p>
      <div class="phase-bar">
        {phases.map(([phase, time], index) => (
          <span key={phase} class={`phase series-${index}`} style={{ flexGrow: time }} />
        ))}
      </div>
      <p class="chart-legend">
        {phases.map(([phase, time], index) => (
          <span key={phase} class={`series-${index}`}>
            {phase} {formatMilliseconds(time)}
          </span>
        ))}
      </p>
    </div>
  );
}
