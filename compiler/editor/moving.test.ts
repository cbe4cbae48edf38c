import { expect, test } from "vitest";
import { withEdits, withFileRenamed } from "../../web/project/edits.ts";
import { createCompiler } from "../index.ts";

const compiler = createCompiler();
const TWICE = "fn twice(n: Int) -> Int:\n    return 2 * n\n";
const PACKAGE = { "pkg/__init__.mojo": "alias one = 1\n", "pkg/util.mojo": TWICE };

/** Gives the files after the move, which must leave the project sound. */
function move(files, from, to) {
  const project = { entry: "main.mojo", files };
  expect(compiler.check(project)).toEqual([]);
  const moved = withFileRenamed(withEdits(project, compiler.editor.importsAfterMove(project, from, to)), from, to);
  expect(compiler.check(moved)).toEqual([]);
  return moved.files;
}

test.each([
  ["from util import twice\nprint(twice(1), 'util')", "help.mojo", "from help import twice\nprint(twice(1), 'util')"],
  ["from util import *", "a/b.🔥", "from a.b import *"],
  ["import util as u\nprint(u.twice(1))", "help.mojo", "import help as u\nprint(u.twice(1))"],
  [
    "fn f(util: Int) -> Int:\n    return util\nfn main():\n    import util\n    print(util.twice(1))",
    "a/b.mojo",
    "fn f(util: Int) -> Int:\n    return util\nfn main():\n    import a.b\n    print(a.b.twice(1))",
  ],
  ["import util\nlet n = 1\nprint(util.twice(n))", "n.mojo", "import n as util\nlet n = 1\nprint(util.twice(n))"],
  ["from util import twice", "util/__init__.mojo", "from util import twice"],
])("%j follows util.mojo to %s", (before, to, after) => {
  expect(move({ "main.mojo": before, "util.mojo": TWICE }, "util.mojo", to)["main.mojo"]).toBe(after);
});

test.each([
  ["import pkg.util\nprint(pkg.util.twice(1))", "pkg/help.mojo", "import pkg.help\nprint(pkg.help.twice(1))"],
  ["from pkg import util\nprint(util.twice(1))", "pkg/help.mojo", "from pkg import help\nprint(help.twice(1))"],
  [
    "from pkg import one, util\nprint(util.twice(one))",
    "help.mojo",
    "from pkg import one\nimport help as util\nprint(util.twice(one))",
  ],
])("%j follows pkg/util.mojo to %s", (before, to, after) => {
  expect(move({ "main.mojo": before, ...PACKAGE }, "pkg/util.mojo", to)["main.mojo"]).toBe(after);
});

test("relative imports are mended, in the moved file too, and in files that nothing imports", () => {
  const files = {
    "main.mojo": "import pkg.user",
    ...PACKAGE,
    "pkg/user.mojo": "from .util import twice",
    "spare.mojo": "import pkg.util",
  };
  expect(move(files, "pkg/util.mojo", "pkg/help.mojo")).toMatchObject({
    "pkg/user.mojo": "from .help import twice",
    "spare.mojo": "import pkg.help",
  });
  expect(move(files, "pkg/user.mojo", "user.mojo")).toMatchObject({
    "main.mojo": "import user",
    "user.mojo": "from pkg.util import twice",
  });
});
