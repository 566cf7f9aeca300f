// What single lines of printed text look like. None of this reads indentation, which formatting changes: a text has
// to read the same before and after.

/** Stands in a line for a tag that prints. */
export const VALUE = "\uffff";

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const SCRIPT = anyOf(
  /^\/[/*]/,
  /^(?:var|let|const) [\w$[{\uffff][^=]*(?:=|;$)/,
  /^(?:async )?function\b.*\(|^(?:if|for|while|switch) ?\(|^\((?:function|async|\()/,
  /^(?:import|export) .*(?:\{|from ["'])|^return ["'`(]/,
  // An assignment, or a call that is not a plural such as "file(s)".
  /^[\w$][\w$.[\]"'\uffff]* ?[-+|]?=/,
  /^(?:await |new |throw )*(?:[a-zA-Z_$][\w$]*|\uffff?\.[\w$]+)(?:\.[\w$]+)*\((?!e?s\))/,
  /[(=:].*;$|[)\]}];$|\{$|[=:(,] ?\[$|=>$/,
  // An entry of an object.
  /^(?:\{ ?)?["'][\w-]+["'] ?:|^[a-z_$][\w$]*: ?["'`[{]/,
  // A string or a regular expression that is still open where markup begins.
  /(?:^|[([=+?] ?|[([{].*[,:] ?)(?:["'`][^"'`]*|\/\^?)$/,
  /\{ ?[\w-]+ ?:|^@(?:import|media|font-face)\b/,
);

/** Lines that only Markdown, YAML or Python would have. */
const SURE_SOURCE = anyOf(
  /^(?:#{1,6} \S|```|~~~|---$|\+\+\+$|#!)/,
  /^[\w."'/-]+: [|>][-+]?$/,
  /^(?:def|class|if|elif|for|while|with) [^:]*[(=<>_.][^:]*:$|^(?:else|try):$|^from [\w.]+ import /,
);

/** Lines that those languages have, and now and then a page too. */
const LIKELY_SOURCE = anyOf(/^(?:[-*+>]|\d+\.) [^\s\uffff]|^\|.*\|$/, /\*\*\S|`[^`]+`|\]\(/, /^[a-z_][\w.-]*:(?: |$)/);

const LONGEST_LINE = 300;

/** A line with single spaces and no entities, whose middle is cut out if it is long. */
export function plainLine(line: string): string {
  const plain = line
    .replaceAll(/\s+/g, " ")
    .trim()
    .replaceAll(/&#?\w+;/g, VALUE);
  return plain.length > LONGEST_LINE ? plain.slice(0, LONGEST_LINE / 2) + plain.slice(-LONGEST_LINE / 2) : plain;
}

/** Takes a plain line. JSON and CSS count too. */
export const isScriptLine = (line: string): boolean => SCRIPT.test(line);

export const SURE = 2;

/** How strongly a plain line speaks for a language that reads indentation: not at all, a little, or `SURE`. */
export const sourceWeightOf = (line: string): number =>
  SURE_SOURCE.test(line) ? SURE : Number(LIKELY_SOURCE.test(line));
