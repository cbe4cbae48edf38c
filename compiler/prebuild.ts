/** Elaborates the part of the library that a sample program reaches, for a build to carry. */
import type { Edition } from "./api.ts";
import { elaborateUntuned } from "./autotune/search.ts";
import { analyse, Libraries } from "./driver/front-end.ts";
import { collectLibrary } from "./elaborate/prebuilt/collect.ts";
import type { PrebuiltLibrary } from "./elaborate/prebuilt/prebuilt.ts";

export function prebuildLibrary(edition: Edition, sample: string): PrebuiltLibrary {
  const analysis = analyse(new Libraries({}), { entry: "sample.mojo", files: { "sample.mojo": sample }, edition }, {});
  const [problem] = analysis.state.problems;
  if (problem) throw new Error(`the sample for ${edition} has a problem: ${problem.message}`);
  elaborateUntuned(analysis);
  return collectLibrary(analysis.world);
}
