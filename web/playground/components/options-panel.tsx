import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Edition } from "../../../compiler/api.ts";
import { joinArguments, splitArguments } from "../../project/arguments.ts";
import { canBeEntry, EDITIONS, isEdition, type Project } from "../../project/project.ts";
import type { PageProps } from "../playground.ts";
import { Switch } from "./controls.tsx";
import { UpgradeButton } from "./upgrade-button.tsx";

const EDITION_NAMES: Readonly<Record<Edition, string>> = {
  "0.5": "Mojo 0.5 (autumn 2023)",
  "0.7": "Mojo 0.7 (January 2024)",
  "24.6": "Mojo 24.6 (2024 to May 2025)",
  "25.7": "Mojo 25.7 (June 2025 to January 2026)",
  "1.2": "Mojo 1.2 (2026)",
};

export function OptionsPanel({ playground }: PageProps): JSX.Element {
  const { workspace, preferences } = playground;
  const project = workspace.project.value;
  const set = (change: Partial<Project>): void => workspace.change({ ...project, ...change });
  return (
    <div class="panel">
      <div class="panel-content options">
        <h2 class="caption">This project</h2>
        <ArgumentsField args={project.args} onChange={(args) => set({ args })} />
        <label class="field full">
          Standard input
          <textarea
            rows={4}
            spellcheck={false}
            autocapitalize="off"
            placeholder="Leave this empty to type when the program asks."
            value={project.stdin}
            onInput={({ currentTarget }) => set({ stdin: currentTarget.value })}
          />
        </label>
        <label class="field">
          Entry file
          <select value={project.entry} onChange={({ currentTarget }) => set({ entry: currentTarget.value })}>
            {Object.keys(project.files)
              .filter(canBeEntry)
              .map((path) => (
                <option key={path} value={path}>
                  {path}
                </option>
              ))}
          </select>
        </label>
        <label class="field">
          Edition
          <select
            value={project.edition}
            onChange={({ currentTarget: { value } }) => isEdition(value) && set({ edition: value })}
          >
            {EDITIONS.map((edition) => (
              <option key={edition} value={edition}>
                {EDITION_NAMES[edition]}
              </option>
            ))}
          </select>
        </label>
        <div class="full">
          <UpgradeButton playground={playground} />
        </div>
        <h2 class="caption">This browser</h2>
        <Switch
          label="Optimize"
          hint="Turn this off to see what the optimizer is worth."
          state={preferences.optimize}
        />
      </div>
    </div>
  );
}

function ArgumentsField({ args, onChange }: { args: readonly string[]; onChange(args: string[]): void }): JSX.Element {
  const typed = useSignal("");
  // What was typed stays as typed, for as long as it means these arguments.
  const line = joinArguments(args);
  return (
    <label class="field full">
      Arguments
      <input
        spellcheck={false}
        autocapitalize="off"
        placeholder={'--size 512 "two words"'}
        value={joinArguments(splitArguments(typed.value)) === line ? typed.value : line}
        onInput={({ currentTarget: { value } }) => {
          typed.value = value;
          onChange(splitArguments(value));
        }}
      />
    </label>
  );
}
