const sources: Record<string, string> = import.meta.glob(["./**/*.mojo", "!**/fixtures/**"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The library's Mojo source by path, such as `math/bit.mojo`. */
export const librarySources: ReadonlyMap<string, string> = new Map(
  Object.entries(sources).map(([path, text]) => [path.slice("./".length), text]),
);
