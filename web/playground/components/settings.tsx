import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { MODIFIER_KEY } from "../format.ts";
import type { PageProps } from "../playground.ts";
import { FONT_SIZES } from "../state/preferences.ts";
import { Popover, Segmented, Switch } from "./controls.tsx";

const SHORTCUTS: readonly (readonly [action: string, keys: string])[] = [
  ["Run", `${MODIFIER_KEY} Enter`],
  ["Stop", `${MODIFIER_KEY} Shift Enter`],
  ["Quick fix", `${MODIFIER_KEY} .`],
  ["Go to definition", "F12"],
  ["Find references", "Shift F12"],
  ["Rename", "F2"],
  ["Toggle comment", `${MODIFIER_KEY} /`],
  ["All commands", "F1"],
  ["Leave the editor", "Esc Tab"],
];

export function Settings({ playground: { preferences, usesLightEditor } }: PageProps): JSX.Element {
  return (
    <Popover icon="settings" label="Settings">
      <div class="settings">
        <Segmented
          label="Theme"
          options={{ system: "System", light: "Light", dark: "Dark" }}
          state={preferences.theme}
        />
        <FontSize size={preferences.fontSize} />
        <Switch label="Wrap long lines" state={preferences.wrapLines} />
        {!usesLightEditor.value && (
          <>
            <Switch label="Vim keys" state={preferences.vimKeys} />
            <Shortcuts />
          </>
        )}
      </div>
    </Popover>
  );
}

function FontSize({ size }: { size: Signal<number> }): JSX.Element {
  return (
    <label class="field inline">
      Font size
      <select value={size.value} onChange={({ currentTarget }) => (size.value = Number(currentTarget.value))}>
        {FONT_SIZES.map((pixels) => (
          <option key={pixels} value={pixels}>
            {pixels} px
          </option>
        ))}
      </select>
    </label>
  );
}

function Shortcuts(): JSX.Element {
  return (
    <dl class="shortcuts">
      {SHORTCUTS.map(([action, keys]) => (
        <div key={action}>
          <dt>{action}</dt>
          <dd>
            {keys.split(" ").map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
