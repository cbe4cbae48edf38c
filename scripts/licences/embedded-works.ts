/** What packages hold without giving its notice. Review an entry when its package is upgraded. */

export interface Work {
  readonly name: string;
  /** An SPDX identifier. */
  readonly licence: string;
  /** Absent when the licence's own text names the holder. */
  readonly copyright?: string;
  readonly source: string;
}

const work = (name: string, licence: string, source: string, copyright?: string): Work => ({
  name,
  licence,
  source,
  copyright,
});

const EMSCRIPTEN_RUNTIME: readonly Work[] = [
  work("Emscripten", "MIT", "https://emscripten.org", "2010-2014 Emscripten authors"),
  work("musl", "MIT", "https://musl.libc.org", "2005-2020 Rich Felker, et al."),
];

/** By the name of the package that holds them. */
export const EMBEDDED_WORKS: Readonly<Record<string, readonly Work[]>> = {
  binaryen: EMSCRIPTEN_RUNTIME,
  "monaco-editor": [
    work("Codicons", "CC-BY-4.0", "https://github.com/microsoft/vscode-codicons", "Microsoft Corporation"),
  ],
  pyodide: [
    work(
      "CPython",
      "Python-2.0.1",
      "https://www.python.org/downloads/source/",
      "2001 Python Software Foundation. All Rights Reserved.\n" +
        "Pyodide patches it to run as WebAssembly, and leaves out some of its standard library.\n" +
        "The notices of the code that it incorporates are at https://docs.python.org/3/license.html",
    ),
    ...EMSCRIPTEN_RUNTIME,
    work("bzip2", "bzip2-1.0.6", "https://sourceware.org/bzip2/"),
    work(
      "Expat",
      "MIT",
      "https://libexpat.github.io",
      "1998-2000 Thai Open Source Software Center Ltd and Clark Cooper, and the Expat maintainers",
    ),
    work(
      "HACL*",
      "MIT",
      "https://github.com/hacl-star/hacl-star",
      "INRIA, CMU, Microsoft Corporation and the HACL* contributors",
    ),
    work("libffi", "MIT", "https://sourceware.org/libffi/", "Anthony Green, Red Hat, Inc and others"),
    work("mpdecimal", "BSD-2-Clause", "https://www.bytereef.org/mpdecimal/", "Stefan Krah"),
    work("zlib", "Zlib", "https://zlib.net", "Jean-loup Gailly and Mark Adler"),
    work("Zstandard", "BSD-3-Clause", "https://github.com/facebook/zstd", "Meta Platforms, Inc. and affiliates"),
  ],
};

/** Packages that carry copies of their dependencies, which the bundler therefore never sees as packages. */
export const HOLDS_ITS_DEPENDENCIES: ReadonlySet<string> = new Set(["monaco-editor"]);
