import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { joinArguments, splitArguments } from "../../project/arguments.ts";
import { canBeEntry, type Project } from "../../project/project.ts";
import type { PageProps } from "../playground.ts";
import { Switch } from "./controls.tsx";
import { UpgradeButton } from "./upgrade-button.tsx";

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
