import type { Meaning } from "@dotfmt/oxfmt";
import { parseJson } from "./parse.ts";

interface Container {
  readonly type: string;
  readonly offset: number;
  end: number;
  readonly children: Meaning[];
}

export function commentNode(source: string, offset: number, end: number): Meaning {
  const lines = source.slice(offset, end).split("\n");
  return { type: "comment", value: lines.map((line) => line.trim()).join("\n"), offset };
}

/** Keys in their order, duplicates included, and every scalar as it is spelled. */
export function structureOf(source: string): Meaning {
  const values: Meaning[] = [];
  const comments: Meaning[] = [];
  const open: Container[] = [];
  const add = (node: Meaning): void => void (open.at(-1)?.children ?? values).push(node);
  const addText = (type: string, offset: number, length: number): void =>
    add({ type, value: source.slice(offset, offset + length), offset, end: offset + length });

  parseJson(source, {
    onBegin(type, offset) {
      const container = { type, offset, end: offset, children: [] };
      add(container);
      open.push(container);
    },
    onEnd(end) {
      (open.pop() as Container).end = end;
    },
    onObjectProperty: (_name, offset, length) => addText("key", offset, length),
    onLiteralValue: (_value, offset, length) => addText("value", offset, length),
    onComment: (offset, length) => void comments.push(commentNode(source, offset, offset + length)),
  });
  return { type: "document", children: [...values, { type: "comments", children: comments }] };
}
