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
  // Without this flag, for which it has no option, `**` stops at a line break in a name.
  patch("tinyglobby", [["posix: true", 'posix: true, flags: "s"']]),
  // It sets each field of each token through one helper, which takes a third of its time.
  patch("markdown-it", [
    [/_defineProperty\(\s*this,\s*(?:\/\*\*[^]*?\*\/\s*)?"(\w+)",\s*(.*?)\s*\);/g, "this.$1 = $2;"],
  ]),
];
