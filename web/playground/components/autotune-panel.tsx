import type { JSX } from "preact";
import type { Candidate, SearchReport } from "../../../compiler/autotune/api.ts";
import { barsElement } from "../../output/chart.ts";
import { formatCount, formatNanoseconds } from "../format.ts";
import type { PageProps } from "../playground.ts";
import { Adopted, Placeholder } from "./controls.tsx";

export function AutotunePanel({ playground }: PageProps): JSX.Element {
  const searches = playground.running.searches.value;
  if (searches.length === 0) {
    return (
      <div class="panel">
        <Placeholder>
          <p>
            Run a program that calls <code>search</code> to see how its candidates did.
          </p>
          <small>
            They are measured on this device. <a href="#example=autotune">Open an example</a>
          </small>
        </Placeholder>
      </div>
    );
  }
  return (
    <div class="panel">
      <div class="panel-header">
        <span class="hint">Time for one call. Shorter is better.</span>
        <button type="button" class="button" onClick={() => playground.run({ retune: true })}>
          Retune
        </button>
      </div>
      <div class="panel-content searches">
        {searches.map((search, index) => (
          <Search key={index} search={search} playground={playground} />
        ))}
      </div>
    </div>
  );
}

function Search({ search, playground }: PageProps & { search: SearchReport }): JSX.Element {
  const { title, location, candidates, winner, cached } = search;
  const hasOverloads = new Set(candidates.map(({ location }) => `${location.path}:${location.start.line}`)).size > 1;
  const bars = candidates.map((candidate, index) => {
    const { nanoseconds } = candidate;
    const time = nanoseconds === undefined ? "not timed" : formatNanoseconds(nanoseconds);
    const isWinner = index === winner;
    return {
      name: nameOf(candidate, hasOverloads),
      value: nanoseconds ?? 0,
      caption: isWinner ? `chosen · ${time}` : time,
      muted: !isWinner,
    };
  });
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <p class="hint">
        <button
          type="button"
          class="output-link"
          onClick={() => playground.files.navigate({ path: location.path, ...location.start })}
        >
          {location.path}:{location.start.line}
        </button>{" "}
        · {formatCount(candidates.length, "candidate")} ·{" "}
        {cached ? "remembered from an earlier run" : "measured in this run"}
      </p>
      <Adopted class="search-chart" elements={[barsElement(bars)]} />
    </section>
  );
}

function nameOf({ functionName, location, choices }: Candidate, hasOverloads: boolean): string {
  const values = choices.map(({ name, value }) => (name ? `${name} = ${value}` : value));
  const overload = hasOverloads || values.length === 0 ? [`${functionName}, line ${location.start.line}`] : [];
  return [...overload, ...values].join(", ");
}
