/** The entry of the one long-lived worker that compiles. */

import { expose } from "comlink";
import { createCompilerService } from "./compiler-service.ts";

expose(createCompilerService());
