import type { JSX } from "preact";
import type { Notice, Notices } from "../state/notices.ts";
import { IconButton } from "./icon.tsx";

export function NoticeList({ notices }: { notices: Notices }): JSX.Element {
  function act({ topic, action }: Notice): void {
    notices.dismiss(topic);
    action?.perform();
  }

  return (
    <aside class="notices" aria-label="Notices">
      {notices.all.value.map((notice) => (
        <div key={notice.topic} class={`notice ${notice.tone}`} role="alert">
          <p class="notice-text">{notice.message}</p>
          {notice.action && (
            <button type="button" class="button" onClick={() => act(notice)}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => notices.dismiss(notice.topic)} />
        </div>
      ))}
    </aside>
  );
}
