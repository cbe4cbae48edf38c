import type { JSX } from "preact";
import type { Edition } from "../../../compiler/api.ts";
import { EDITIONS, isEdition } from "../../project/project.ts";
import type { PageProps } from "../playground.ts";

const YEARS: Readonly<Record<Edition, string>> = {
  "0.5": "2023",
  "0.7": "January 2024",
  "24.6": "2024",
  "25.7": "2025",
  "1.2": "today",
};

export function EditionPicker({ playground: { workspace } }: PageProps): JSX.Element {
  const project = workspace.project.value;
  return (
    <select
      class="edition-picker"
      aria-label="Edition"
      value={project.edition}
      onChange={({ currentTarget: { value } }) => isEdition(value) && workspace.change({ ...project, edition: value })}
    >
      {EDITIONS.toReversed().map((edition) => (
        <option key={edition} value={edition}>
          Mojo {edition} ({YEARS[edition]})
        </option>
      ))}
    </select>
  );
}
