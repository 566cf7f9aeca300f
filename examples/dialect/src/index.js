import { defineDialect, NAMED_BLOCK_OPTIONS, padTag, tagFinder } from "dotfmt/markup";

const strings = /"[^"]*"|'[^']*'|`[^`]*`/;

const findDelimited = tagFinder([
  { opener: "{{", closer: "}}", marks: "-", strings },
  { opener: "{%", closer: "%}", marks: "-", strings, isNamed: true, verbatim: ["raw"] },
  { opener: "{#", closer: "#}", marks: "-", role: "comment" },
]);

const ROLES = new Map([
  ["set", "silent"],
  ["set_global", "silent"],
  ["import", "silent"],
  ["break", "jumps"],
  ["continue", "jumps"],
  ["extends", "extends"],
]);

const findTags = (source) => findDelimited(source).map((tag) => ({ ...tag, role: ROLES.get(tag.name) ?? tag.role }));

const namedBlocks = {
  openers: {
    if: { flow: "choice" },
    for: { flow: "loop" },
    block: { flow: "slot" },
    macro: { flow: "apart" },
    filter: { flow: "slot", keeps: "everything" },
    raw: { flow: "slot", keeps: "everything" },
  },
  branches: { elif: {}, else: { catchesAll: true } },
};

const printed = ({ text, before, after }) => (before?.closer[0] === "-" || after?.opener[2] === "-" ? "" : text);

export default defineDialect({
  name: "tera",
  extensions: [".tera"],
  options: NAMED_BLOCK_OPTIONS,
  syntax: {
    findTags,
    namedBlocks,
    trimming: { settings: [printed] },
    spell: (tag, code) => padTag(tag, code),
  },
});
