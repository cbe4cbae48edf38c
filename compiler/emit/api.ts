/** For a host that knows that it will compile. It is apart from the compiler, so it can run before that has loaded. */
import { importBinaryen } from "./encode/binaryen.ts";

/** Starts to load Binaryen. If that fails, the compile that needs it tries again and says why. */
export function preloadCodeGenerator(): void {
  importBinaryen().catch(() => {});
}
