import type { Edition } from "../api.ts";
import type { PrebuiltLibrary } from "../elaborate/prebuilt/prebuilt.ts";

/** They serve a program that has no defines and is not checked. */
export type PrebuiltLibraries = Readonly<Partial<Record<Edition, PrebuiltLibrary>>>;

/** A build fills this in (`scripts/prebuild/plugin.ts`). Without one, all of the library is compiled as it is reached. */
export const PREBUILT_LIBRARIES: PrebuiltLibraries = {};
