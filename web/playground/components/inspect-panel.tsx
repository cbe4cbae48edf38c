import { type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { CompileResult, Inspection, Program } from "../../../compiler/api.ts";
import { formatBytes, formatCount, formatMilliseconds } from "../format.ts";
import type { PageProps, Playground } from "../playground.ts";
import { download } from "../state/downloads.ts";
import { reportFailure } from "../state/failure-report.ts";
import { Placeholder, Segmented } from "./controls.tsx";
import { Icon } from "./icon.tsx";
import { ListingView } from "./listing-view.tsx";

const VIEWS: Readonly<Record<keyof Inspection, string>> = { irBefore: "IR", irAfter: "Optimized IR", wasmText: "Wasm" };
const TYPING_PAUSE_MS = 500;
/** Stop does not end this panel's compiles, so something else must. */
const PATIENCE_MS = 120_000;

const NOTHING_TO_SHOW = {
  compiling: "Compiling…",
  rejected: "The program has errors: see Problems.",
  untuned: "This program tunes itself. Run it once to see the code that wins.",
  failed: "The compiler did not finish.",
};

type Build = CompileResult | keyof typeof NOTHING_TO_SHOW;

export function InspectPanel({ playground }: PageProps): JSX.Element {
  const view = useSignal<keyof Inspection>("irAfter");
  const build = useBuild(playground).value;
  if (typeof build === "string" || !build.program || !build.inspection) {
    return (
      <div class="panel">
        <Placeholder>{NOTHING_TO_SHOW[typeof build === "string" ? build : "rejected"]}</Placeholder>
      </div>
    );
  }

  const { program, inspection, milliseconds } = build;
  const { workspace, loading } = playground;
  const wasmName = workspace.project.value.entry.replace(/[^.]+$/, "wasm");
  return (
    <div class="panel">
      <div class="panel-header">
        <Segmented label="Listing" options={VIEWS} state={view} />
        <button
          type="button"
          class="button"
          aria-label="Download .wasm"
          onClick={() => download(wasmName, program.wasm)}
        >
          <Icon name="download" />
          .wasm
        </button>
      </div>
      <ListingView
        key={view.value}
        label={VIEWS[view.value]}
        listing={inspection[view.value]}
        playground={playground}
      />
      <Figures
        program={program}
        milliseconds={milliseconds}
        threadCount={loading.capabilities.value?.threadCount ?? 1}
      />
    </div>
  );
}

/**
 * Compiles again whenever typing pauses, for as long as the panel is open.
 * A compile that is out of date may finish, because ending it would mean warming up a new compiler.
 */
function useBuild({ engine, workspace, preferences, notices, checking, checked }: Playground): ReadonlySignal<Build> {
  const build = useSignal<Build>("compiling");
  const queue = useRef(Promise.resolve());
  useSignalEffect(() => {
    const project = workspace.project.value;
    const options = { inspect: true, optimize: preferences.optimize.value };
    const built = { ...project, checked: checked.value };
    let isWanted = true;
    async function compile(): Promise<void> {
      if (!isWanted) return;
      const result = await engine.compile(built, options, AbortSignal.timeout(PATIENCE_MS)).catch((failure) => {
        reportFailure(notices, failure, project);
        return "failed" as const;
      });
      if (!isWanted) return;
      if (typeof result !== "string") checking.accept(project, result.diagnostics);
      build.value = result;
    }
    const enqueue = (): void => {
      queue.current = queue.current.then(compile);
    };
    const timer = setTimeout(enqueue, build.peek() === "compiling" ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      isWanted = false;
    };
  });
  return build;
}

interface FiguresProps {
  program: Program;
  milliseconds: CompileResult["milliseconds"];
  threadCount: number;
}

function Figures({ program, milliseconds, threadCount }: FiguresProps): JSX.Element {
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
