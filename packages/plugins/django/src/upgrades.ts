import { trimSpace } from "@dotfmt/markup";
import type { Tag } from "@dotfmt/markup/kit";
import { replaceSpans } from "@dotfmt/text";
import { splitArguments, splitFilters } from "./arguments.ts";
import { isTall } from "./tag-style.ts";

/** Returns a tag's new words, or undefined to leave it. A variable tag is one word. */
type Upgrade = (words: readonly string[], tag: Tag) => readonly string[] | undefined;

const COMPARISONS: Readonly<Record<string, string>> = { ifequal: "==", ifnotequal: "!=" };
const TRANSLATION_NAMES: Readonly<Record<string, string>> = {
  trans: "translate",
  blocktrans: "blocktranslate",
  endblocktrans: "endblocktranslate",
};

const renamed = (names: Readonly<Record<string, string>>, word: string): string =>
  Object.hasOwn(names, word) ? names[word] : word;

const staticLibrary: Upgrade = (words, { name }) => {
  if (name !== "load") return undefined;
  const firstLibrary = words.at(-2) === "from" ? words.length - 1 : 1;
  return words.map((word, index) =>
    index >= firstLibrary && (word === "staticfiles" || word === "admin_static") ? "static" : word,
  );
};

const translationNames: Upgrade = (words, { name }) => {
  if (name === "load")
    return words.at(-2) === "from" && words.at(-1) === "i18n"
      ? words.map((word) => renamed(TRANSLATION_NAMES, word))
      : undefined;
  return name === "" ? undefined : [renamed(TRANSLATION_NAMES, name), ...words.slice(1)];
};

const comparisonTags: Upgrade = (_words, tag) => {
  const block = tag.opens.at(0) ?? tag.closes.at(0);
  const operands = block?.close && Object.hasOwn(COMPARISONS, block.name) ? splitArguments(block.open.code) : undefined;
  if (!block || operands?.length !== 3) return undefined;
  return tag === block.open ? ["if", operands[1], COMPARISONS[block.name], operands[2]] : ["endif"];
};

const emptyScriptId: Upgrade = (words, { opener }) => {
  const parts = opener === "{{" ? splitFilters(words[0]) : undefined;
  return (
    parts && [
      parts.map((part, index) => (index > 0 && /^json_script:(?:""|'')$/.test(part) ? "json_script" : part)).join("|"),
    ]
  );
};

/** Only as a whole condition, and against a number or a variable: the filter took "2" for 2, and `==` does not. */
const lengthIs: Upgrade = (words, { name }) => {
  const parts = (name === "if" || name === "elif") && words.length === 2 ? splitFilters(words[1]) : undefined;
  const length =
    parts && parts.length > 1 ? /^length_is:(?:([\w.]+)|"(\d+)"|'(\d+)')$/.exec(parts[parts.length - 1]) : null;
  return parts && length
    ? [name, [...parts.slice(0, -1), "length"].join("|"), "==", length[1] ?? length[2] ?? length[3]]
    : undefined;
};

const UPGRADES: readonly (readonly [major: number, minor: number, Upgrade])[] = [
  [2, 1, staticLibrary],
  [3, 1, translationNames],
  [3, 1, comparisonTags],
  [4, 1, emptyScriptId],
  [4, 2, lengthIs],
];

/** Rewrites the tags that Django `version` has replaced. */
export function upgrade(source: string, tags: readonly Tag[], version: string): string {
  const [major, minor] = version.split(".").map(Number);
  const upgrades = UPGRADES.filter((since) => major > since[0] || (major === since[0] && minor >= since[1]));
  return replaceSpans(source, tags, (tag) => {
    if (isTall(tag) || tag.closes.some(({ open }) => isTall(open))) return undefined;
    const typed = tag.opener === "{{" ? [trimSpace(tag.code)] : tag.name === "" ? undefined : splitArguments(tag.code);
    if (!typed) return undefined;
    const words = upgrades.reduce<readonly string[]>((current, [, , apply]) => apply(current, tag) ?? current, typed);
    return words.join(" ") === typed.join(" ") ? undefined : `${tag.opener} ${words.join(" ")} ${tag.closer}`;
  });
}
