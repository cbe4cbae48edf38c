// A module bundled, with all that it imports, into text. See `scripts/script-imports.ts`.

declare module "*?script" {
  const classicScript: string;
  export default classicScript;
}

declare module "*?library" {
  const expressionForExports: string;
  export default expressionForExports;
}
