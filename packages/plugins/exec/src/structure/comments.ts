import type { Node } from "@dotfmt/plugin";
import { leaf } from "./reader.ts";
import type { Syntax } from "./syntax.ts";

/** The words of `#` comments, in order. A formatter may pad one, drop an empty one, or put two on one line. */
export function hashComments(comments: readonly Pick<Syntax, "text" | "offset">[]): Node[] {
  return comments.flatMap(({ text, offset }) =>
    offset === 0 && text.startsWith("#!")
      ? leaf("#! line", text.trimEnd(), offset)
      : text
          .split("#")
          .flatMap((part) => (part.trim() === "" ? [] : leaf("comment", part.replaceAll(/\s+/g, ""), offset))),
  );
}

/** Each line of `//` and block comments, without its marks and whitespace, after `tidy`. Empty ones are left out. */
export function slashComments(comments: readonly Syntax[], tidy: (line: string) => string = (line) => line): Node[] {
  return comments.flatMap(({ text, offset }) =>
    (text.startsWith("/*") ? text.slice(2, -2) : text.slice(2))
      .split("\n")
      .map((line) => tidy(line.replaceAll(/\s+/g, "").replace(/^\*+/, "")))
      .flatMap((line) => (line === "" ? [] : leaf("comment", line, offset))),
  );
}
