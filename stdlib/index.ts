const sources: Record<string, string> = import.meta.glob(["./**/*.mojo", "!**/fixtures/**"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The library's Mojo source by the path that imports give it: `std/math/bit.mojo`, or `math/bit.mojo` in 2023. */
export const librarySources: ReadonlyMap<string, string> = new Map(
  Object.entries(sources).map(([path, text]) => [path.replace(/^\.\/(mojo-2023\/)?/, ""), text]),
);
