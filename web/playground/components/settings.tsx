import type { JSX } from "preact";
import { MODIFIER_KEY } from "../format.ts";
import type { PageProps } from "../playground.ts";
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
        {!usesLightEditor.value && (
          <>
            <Switch label="Vim keys" state={preferences.vimKeys} />
            <Shortcuts />
          </>
        )}
        <p class="narrow-only">
          <a href="tour/">Tour of Mojo</a> · <a href="reference/">Library reference</a>
        </p>
      </div>
    </Popover>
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
