import { signal, useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Listing } from "../../../../compiler/api.ts";
import { formatCount } from "../../format.ts";
import type { PageProps } from "../../playground.ts";
import { download } from "../../state/downloads.ts";
import { NARROW_WINDOW } from "../../state/preferences.ts";
import { Placeholder, Segmented } from "../controls.tsx";
import { IconButton } from "../icon.tsx";
import { Figures } from "./figures.tsx";
import { ListingView } from "./listing-view.tsx";
import { type Excerpt, excerptOf, functionNames, type Notation } from "./listings.ts";
import { type Build, useBuild } from "./use-build.ts";

const NOTATIONS: Readonly<Record<Notation, string>> = { ir: "IR", wasm: "Wasm" };
const STAGES = { before: "Unoptimized", after: "Optimized", both: "Both" } as const;

const NOTHING_TO_SHOW: Readonly<Record<Extract<Build, string>, string>> = {
  compiling: "Compiling…",
  rejected: "The program has errors: see Problems.",
  untuned: "This program tunes itself. Run it once to see the code that wins.",
  failed: "The compiler did not finish.",
};

// These outlast the panel, so that a run in between does not undo them.
const notation = signal<Notation>("ir");
const stage = signal<keyof typeof STAGES>(matchMedia(NARROW_WINDOW).matches ? "after" : "both");
const pickedFunction = signal("");
const always = signal(true);

export function InspectPanel({ playground }: PageProps): JSX.Element {
  const { workspace, loading, preferences } = playground;
  const needsPlain = useComputed(
    () => (notation.value === "wasm" && stage.value !== "after") || !preferences.optimize.value,
  );
  const optimized = useBuild(playground, true, always);
  const plain = useBuild(playground, false, needsPlain);

  const inspection = typeof optimized === "string" ? undefined : optimized.inspection;
  const names = inspection ? [...new Set([inspection.irBefore, inspection.irAfter].flatMap(functionNames))] : [];
  const picked = names.includes(pickedFunction.value) ? pickedFunction.value : "";
  const plainWasm = typeof plain === "string" ? undefined : plain.inspection.wasmText;
  const [before, after] =
    notation.value === "ir" ? [inspection?.irBefore, inspection?.irAfter] : [plainWasm, inspection?.wasmText];

  const sides = useMemo(() => {
    const excerpt = (listing: Listing | undefined): Excerpt | undefined =>
      listing && (picked ? excerptOf(listing, picked, inspection?.irBefore ?? []) : { rows: listing });
    return (["before", "after"] as const)
      .filter((side) => stage.value === "both" || stage.value === side)
      .map((side) => ({ title: STAGES[side], excerpt: excerpt(side === "before" ? before : after) }));
  }, [before, after, picked, stage.value]);

  useEffect(() => {
    workspace.tintedLines.value = sides.flatMap(
      ({ excerpt }) => excerpt?.rows.flatMap(({ source }) => source ?? []) ?? [],
    );
    return () => (workspace.tintedLines.value = []);
  }, [sides]);

  if (typeof optimized === "string") {
    return (
      <div class="panel">
        <Placeholder>{NOTHING_TO_SHOW[optimized]}</Placeholder>
      </div>
    );
  }

  const runs = preferences.optimize.value ? optimized : plain;
  const wasmName = workspace.project.value.entry.replace(/[^.]+$/, "wasm");
  return (
    <div class="panel">
      <div class="panel-header inspect-controls">
        <Segmented label="Listing" options={NOTATIONS} state={notation} />
        <Segmented label="Optimization" options={STAGES} state={stage} />
        <label class="field">
          <select
            aria-label="Function"
            value={picked}
            onChange={({ currentTarget }) => (pickedFunction.value = currentTarget.value)}
          >
            <option value="">All functions</option>
            {names.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
        {typeof runs !== "string" && (
          <IconButton icon="download" label="Download .wasm" onClick={() => download(wasmName, runs.program.wasm)} />
        )}
      </div>
      <div class="listings">
        {sides.map(({ title, excerpt }) => (
          <div key={title} class="listing-side">
            <p class="listing-title">
              <b>{title}</b>{" "}
              {excerpt
                ? (excerpt.note ?? formatCount(excerpt.rows.length, "row"))
                : typeof plain === "string" && NOTHING_TO_SHOW[plain]}
            </p>
            {excerpt && excerpt.rows.length > 0 && (
              <ListingView
                key={`${notation.value} ${picked}`}
                label={`${title} ${NOTATIONS[notation.value]}`}
                listing={excerpt.rows}
                notation={notation.value}
                playground={playground}
              />
            )}
          </div>
        ))}
      </div>
      {typeof runs !== "string" && (
        <Figures
          program={runs.program}
          milliseconds={runs.milliseconds}
          threadCount={loading.capabilities.value?.threadCount ?? 1}
        />
      )}
    </div>
  );
}
