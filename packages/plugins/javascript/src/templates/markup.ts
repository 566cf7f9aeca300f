import type { Preformatting } from "../preformatting.ts";

/** Stands for each hole where a template's texts are read as one. */
export const HOLE = "\0";

/** All in markup that is no text: a comment, a script or style sheet, a tag, or a hole. */
export const NOT_TEXT = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|<(script|style)(?![\w-])[^]*?(?:</\1\s*>|$)` +
    String.raw`|<[a-z/!${HOLE}](?:[^"'>]+|"[^"]*"?|'[^']*'?)*>?|${HOLE}`,
  "gi",
);

const EXACT_TEXTS = [
  ["<!--", "-->"],
  ...["pre", "textarea", "script", "style"].map((name) => [`<${name}`, `</${name}`]),
];

/** In a fragment that leaves a `<pre>` or the like open, even the line of the closing backtick is content. */
export function endsInsideExactText(markup: string): boolean {
  const text = markup.toLowerCase();
  return EXACT_TEXTS.some(([opener, closer]) => {
    const start = text.lastIndexOf(opener);
    return start > text.lastIndexOf(closer) && !/[\w-]/.test(text.charAt(start + opener.length));
  });
}

/** A fragment that closes a `<pre>` or the like before it opens one continues another's content. */
export function startsInsideExactText(markup: string): boolean {
  const text = markup.toLowerCase();
  return EXACT_TEXTS.slice(1).some(([opener, closer]) => {
    const end = text.indexOf(`${closer}>`);
    return end !== -1 && !text.slice(0, end).includes(opener);
  });
}

export interface Whitespace {
  /** Whether spaces show somewhere for a reason that the HTML plugin cannot see, in a hole or elsewhere in the file. */
  readonly isHidden: boolean;
  /** For each hole, whether it stands where every space shows. */
  readonly shows: readonly boolean[];
}

/** The code of those holes of a start tag that may name or style the element: not a handler's, for one. */
function stylingCode(tag: string, holes: readonly string[]): string {
  let attribute = "";
  const pieces = tag.split(HOLE);
  const styling = holes.filter((_hole, index) => {
    attribute = pieces[index].match(/(?<=\s)[^\s=]+=|\.\.\.$/g)?.at(-1) ?? attribute;
    return attribute === "" || /class|style|^as=|\.\.\./i.test(attribute);
  });
  return styling.join(" ");
}

export function whitespaceOf(texts: readonly string[], holes: readonly string[], evidence: Preformatting): Whitespace {
  const shows: boolean[] = [];
  let isHidden = false;
  // The preformatted element that is open, and how many of its name are.
  let open = "";
  let depth = 0;
  for (const [part] of texts.join(HOLE).matchAll(NOT_TEXT)) {
    const own = holes.slice(shows.length, shows.length + part.split(HOLE).length - 1);
    shows.push(...own.map(() => depth > 0));
    if (part === HOLE)
      isHidden ||= [...own, ...own.flatMap((hole) => evidence.definitionsIn(hole))].some(endsInsideExactText);
    const [, slash, name] = /^<(\/?)([^\s/>!]+)/.exec(part) ?? [];
    if (name === undefined || name === "script" || name === "style") continue;
    if (depth > 0) {
      if (name === open) depth += slash ? -1 : 1;
    } else if (!slash) {
      const code = stylingCode(part, own);
      if (!evidence.isPreformatted(name, `${part} ${code}`)) continue;
      const isKnown = name === "pre" || name === "textarea";
      isHidden ||= !isKnown && (evidence.isSaidBy(code) || evidence.isStyled(name, `${part} ${code}`));
      open = name;
      depth = 1;
    }
  }
  return { isHidden, shows };
}
