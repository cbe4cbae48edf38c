/** Small settings in Web Storage. Losing one is harmless, so a store that is blocked or full is passed over. */

type Area = "localStorage" | "sessionStorage";

const PREFIX = "kindling.v1.";

export function recall(area: Area, name: string): unknown {
  try {
    return JSON.parse(window[area].getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

export function remember(area: Area, name: string, value: unknown): void {
  try {
    window[area].setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // The setting lasts as long as the page.
  }
}
