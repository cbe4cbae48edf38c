/** The entry of the one long-lived worker that compiles. */

import { expose } from "comlink";
import { preloadCodeGenerator } from "../../compiler/emit/api.ts";
import { createCompilerService } from "./compiler-service.ts";

// The page may be too busy starting its editor to ask for it soon.
preloadCodeGenerator();
expose(createCompilerService());
