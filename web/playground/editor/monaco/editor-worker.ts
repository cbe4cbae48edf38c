/** Monaco's own helper, which completes words in files that are not Mojo. */

import "monaco-editor/editor/editor.worker.js";
