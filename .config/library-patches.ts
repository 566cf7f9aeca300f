import type { Plugin } from "rolldown";

type Replacement = readonly [from: string | RegExp, to: string];

/** Edits a library as it is bundled. The build fails once an upgrade leaves a replacement with nothing to match. */
function patch(library: string, replacements: readonly Replacement[]): Plugin {
  const unmatched = new Set(replacements);
  return {
    name: `patch-${library}`,
    transform: {
      filter: { id: new RegExp(`node_modules[\\\\/]${library}[\\\\/]`) },
      handler: (code): string =>
        replacements.reduce((text, replacement) => {
          const patched = text.replace(...replacement);
          if (patched !== text) unmatched.delete(replacement);
          return patched;
        }, code),
    },
    buildEnd(error): void {
      for (const [from] of error ? [] : unmatched) this.error(`${library} no longer holds ${from}`);
    },
  };
}

export const libraryPatches: Plugin[] = [
  // On import, it loads `fs.promises` and `os` for features that we do not use, which costs every run 10 ms.
  patch("lilconfig", [
    ["= fs.promises.readFile;", "= (path) => fs.promises.readFile(path);"],
    ["const os = require('os');", ""],
    ["os.homedir()", "options.stopDir ?? require('os').homedir()"],
  ]),
  // Without this flag, for which it has no option, `**` stops at a line break in a name.
  patch("tinyglobby", [["posix: true", 'posix: true, flags: "s"']]),
  // It would load a second copy of picomatch, if one is installed, for a feature that tinyglobby does not use.
  patch("fdir", [
    [/^var __require = .*$/m, ""],
    [/__require\.resolve\("picomatch"\);\s+pm = .*/, ""],
  ]),
  // It sets each field of each token through one helper, which takes a third of its time.
  patch("markdown-it", [
    [/_defineProperty\(\s*this,\s*(?:\/\*\*[^]*?\*\/\s*)?"(\w+)",\s*(.*?)\s*\);/g, "this.$1 = $2;"],
  ]),
];
