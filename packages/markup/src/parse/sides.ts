import { Display } from "./elements.ts";
import { type Element, Ending } from "./nesting.ts";
import { Styling } from "../reading/styling.ts";
import { Kind, Side, type Token } from "./token.ts";

/** Text in a table's frame is moved out of it together with its whitespace, so there that whitespace counts. */
const spillsText = (element: Element | undefined): boolean =>
  element !== undefined && element.holdsText && element.type.isTableFrame;

function outerSide({ display, styling, parent }: Element): Side {
  if (styling & Styling.OutOfFlow || spillsText(parent)) return Side.Word;
  return display === Display.Block || display === Display.Label ? Side.Edge : Side.Word;
}

function innerSide(element: Element, tokens: readonly Token[]): Side {
  const { display, name, opened, end, styling } = element;
  const isVerbatim =
    tokens[opened + 1].kind === Kind.Body || styling & Styling.Preformatted || name === "pre" || name === "listing";
  // Whitespace alone makes an empty element match `:empty` no longer.
  if (
    isVerbatim ||
    styling & Styling.Decorated ||
    spillsText(element) ||
    (end === opened + 1 && display !== Display.Block)
  )
    return Side.Word;
  return display === Display.Block || display === Display.Box || name === "title" ? Side.Edge : Side.Word;
}

function markElement(element: Element, tokens: readonly Token[]): void {
  const { display, ending } = element;
  const first = tokens[element.start];
  const opened = tokens[element.opened];
  const last = ending === Ending.EndTag ? tokens[element.end] : undefined;
  const isOwnTag = first.kind === Kind.TagStart;

  if (display === Display.Shape) {
    if (isOwnTag) first.left = opened.right = Side.Veil;
    if (last) last.left = last.right = Side.Veil;
    return;
  }
  const outer = outerSide(element);
  const inner = ending === Ending.Void ? outer : innerSide(element, tokens);
  if (isOwnTag) {
    first.left = outer;
    opened.right = inner;
  }
  if (last) {
    last.left = inner;
    last.right = outer;
  }
  if (display === Display.Unseen && isOwnTag && (last || ending === Ending.Void))
    first.left = (last ?? opened).right = Side.Veil;
}

/** Text in the head starts the body early, and a browser then passes over `</head>` and `<body>`. */
function veilHeadEnd(tokens: readonly Token[], elements: readonly Element[]): void {
  const head = elements.find(({ name }) => name === "head");
  if (!head?.holdsText) return;
  if (head.ending === Ending.EndTag) tokens[head.end].left = tokens[head.end].right = Side.Veil;
  for (const { name, start, opened } of elements)
    if (name === "body" && start !== opened) tokens[start].left = tokens[opened].right = Side.Veil;
}

/** Says what whitespace meets on each side of each token. Under `strict`, nothing on the page is an edge. */
export function markSides(tokens: readonly Token[], elements: readonly Element[], strict: boolean): void {
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === Kind.TagEnd) token.left = Side.Edge;
    else if (strict) continue;
    else if (token.kind === Kind.Comment) token.left = token.right = Side.Veil;
    else if (token.kind === Kind.Doctype) token.left = token.right = Side.Edge;
  }
  if (strict) return;
  for (let index = 0; index < elements.length; index++) markElement(elements[index], tokens);
  veilHeadEnd(tokens, elements);
}
