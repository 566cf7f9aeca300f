import { ignoreMatcherOf } from "../exclusions.ts";
import type { Matcher } from "../globs.ts";
import { parentOf } from "../project-paths.ts";
import type { Draft } from "../draft.ts";

const LINE = /^\s*(?:"((?:[^"\\]|\\.)+)"|([^#\s]\S*))\s+(.+)$/;

/** The patterns that set an attribute, and after `!` those that unset it. */
function rulesFor(text: string, attribute: string): string[] {
  return text.split(/\r?\n/).flatMap((line) => {
    const [, quoted, bare, words = ""] = LINE.exec(line) ?? [];
    const pattern = quoted ?? bare;
    const word = words.split(/\s+/).findLast((other) => other.replaceAll(/^[-!]|=.*/g, "") === attribute);
    if (word === undefined || pattern.startsWith("!")) return [];
    return /^[-!]|=false$/.test(word) ? `!${pattern}` : pattern;
  });
}

/** Excludes what `.gitattributes` marks as vendored or generated, and returns a test for what it marks as neither. */
export function adoptAttributes({ survey, excludes }: Draft): Matcher {
  const denials: Matcher[] = [];
  for (const file of survey.named(".gitattributes").filter((other) => !excludes.has(other))) {
    for (const kind of ["vendored", "generated"]) {
      const rules = rulesFor(survey.read(file), `linguist-${kind}`);
      if (rules.length === 0) continue;
      // Unlike an ignore rule, an attribute can be unset for one file of a folder that has it.
      const tests = rules.map((rule) => ({
        isSet: !rule.startsWith("!"),
        matches: ignoreMatcherOf(parentOf(file), [rule.replace(/^!/, "")]),
      }));
      const stateOf = (path: string): boolean | undefined => tests.findLast(({ matches }) => matches(path))?.isSet;
      excludes.addIgnoreRules(`Marked as ${kind} in ${file}`, parentOf(file), rules, (path) => stateOf(path) === true);
      denials.push((path) => stateOf(path) === false);
    }
  }
  return (path) => denials.some((denies) => denies(path));
}
