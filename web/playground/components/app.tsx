import type { JSX } from "preact";
import type { PageProps } from "../playground.ts";
import { DropZone } from "./drop-zone.tsx";
import { EditorPane } from "./editor-pane.tsx";
import { NoticeList } from "./notice-list.tsx";
import { Panels } from "./panels.tsx";
import { SplitPanes } from "./split-panes.tsx";
import { StatusBar } from "./status-bar.tsx";
import { Toolbar } from "./toolbar.tsx";

export function App({ playground }: PageProps): JSX.Element {
  return (
    <>
      <Toolbar playground={playground} />
      <SplitPanes
        share={playground.preferences.split}
        stacked={playground.isStacked}
        folded={playground.arePanelsFolded}
        first={<EditorPane playground={playground} />}
        second={<Panels playground={playground} />}
      />
      <StatusBar playground={playground} />
      <NoticeList notices={playground.notices} />
      <DropZone onDrop={playground.files.openFromDisk} />
    </>
  );
}
