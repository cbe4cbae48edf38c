import type { JSX } from "preact";

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  run: "M4.5 2.8v10.4L13 8z",
  stop: "M4 4h8v8H4z",
  share: "M8 10V2M5 4.8 8 2l3 2.8M3 8.5V13a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1V8.5",
  settings: "M2 4.5h7m3.5 0H14M2 11.5h1.5M7 11.5h7M10.7 2.8v3.4M5.3 9.8v3.4",
  chevron: "m4.5 6.5 3.5 3.5 3.5-3.5",
  add: "M8 3v10M3 8h10",
  more: "M3.2 8h.1M7.95 8h.1M12.7 8h.1",
  close: "m4 4 8 8M12 4l-8 8",
  outline: "M2.5 4h11M5.5 8h8M5.5 12h8",
  download: "M8 2.5V10M5 7.2 8 10l3-2.8M3 13.5h10",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7.2a3.5 3.5 0 0 1 0 7H6.5",
  remove: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
  copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  done: "M3 8.5l3.5 3.5L13 4.5",
  edit: "M2.5 13.5l.7-3.2 7.6-7.6 2.5 2.5-7.6 7.6z",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  swap: "M2.5 5h11M11 2.5 13.5 5 11 7.5M13.5 11h-11M5 8.5 2.5 11 5 13.5",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick?: () => void;
  popovertarget?: string;
}

export function IconButton({ icon, label, ...behaviour }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="button quiet square" aria-label={label} title={label} {...behaviour}>
      <Icon name={icon} />
    </button>
  );
}
