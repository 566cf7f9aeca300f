import * as layout from "@dotfmt/plugin";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import { Draft } from "../src/layout/draft.ts";
import { layOut } from "../src/layout/lay-out.ts";

// A piece is a text, the name of a break, or a wrapper with the pieces inside it.
const LEAVES = {
  line: () => layout.groupBreak(" "),
  softLine: () => layout.groupBreak(""),
  flexLine: () => layout.flexBreak(" "),
  hardLine: () => layout.hardLine,
  force: () => layout.forceBreak(layout.empty),
};
const WRAPPERS = {
  group: (doc) => layout.group(doc),
  nest: (doc) => layout.nest(doc, 2),
  nestWhenBroken: (doc) => layout.nestWhenBroken(doc, 2),
  hug: (doc) => layout.hug(doc),
  rigid: (doc) => layout.hug(doc, false),
};

const { pieces } = fc.letrec((tie) => ({
  pieces: fc.array(tie("piece"), { minLength: 1, maxLength: 6 }),
  piece: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("a", "word", "e\u0301世"),
    fc.constantFrom("line", "line", "softLine", "flexLine", "flexLine", "hardLine", "force"),
    fc.tuple(fc.constantFrom("group", "group", ...Object.keys(WRAPPERS)), tie("pieces")),
  ),
}));

function toDoc(piece) {
  if (typeof piece === "string") return LEAVES[piece]?.() ?? layout.text(piece);
  return WRAPPERS[piece[0]](layout.concat(piece[1].map(toDoc)));
}

function write(draft, piece) {
  if (piece in LEAVES) return draft[piece]();
  if (typeof piece === "string") {
    draft.reserve(layout.graphemeCount(piece));
    return draft.write(piece);
  }
  const [wrapper, inside] = piece;
  const opener = draft[wrapper](2);
  for (const part of inside) write(draft, part);
  if (wrapper === "group") draft.endGroup(opener, false);
  else if (wrapper === "rigid") draft.endRigid(opener);
  else draft.end(opener);
}

test("a draft is laid out as its document is under the erlfmt fit rule", () => {
  const draft = new Draft();
  const agrees = (inside, lineLength) => {
    draft.clear();
    write(draft, ["group", inside]);
    expect(layOut(draft, lineLength)).toBe(layout.print(toDoc(["group", inside]), { lineLength, fit: "erlfmt" }));
  };
  fc.assert(fc.property(pieces, fc.integer({ min: 1, max: 30 }), agrees), fuzzSettings(2000));
});

test("a draft holds more than it starts with room for", () => {
  const draft = new Draft();
  for (let count = 0; count < 600_000; count++) {
    draft.write("ab");
    draft.hardLine();
  }
  expect(layOut(draft, 10) === "ab\n".repeat(600_000)).toBe(true);
});
