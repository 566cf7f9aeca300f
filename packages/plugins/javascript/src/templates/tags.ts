import type { Expression } from "oxc-parser";
import type { ScriptContext } from "../options.ts";

const USUAL_TAGS: Readonly<Record<string, string>> = { "styled.*": "css", createGlobalStyle: "css", keyframes: "css" };
// Longer than any name of a tag, with the comment marks around it.
const LOOK_BEHIND = 64;

interface Pattern {
  readonly pattern: string;
  readonly sigil: string;
  /** The name that it starts with. */
  readonly head: string;
}

const patternsByOptions = new WeakMap<object, readonly Pattern[]>();

/** The most specific comes first. */
function patternsOf({ options }: ScriptContext): readonly Pattern[] {
  let patterns = patternsByOptions.get(options);
  if (patterns) return patterns;
  patterns = Object.entries({ ...USUAL_TAGS, ...options.tags })
    .sort(([left], [right]) => right.length - left.length)
    .map(([pattern, sigil]) => ({ pattern, sigil, head: pattern.split(/[.*]/)[0] }));
  patternsByOptions.set(options, patterns);
  return patterns;
}

/** Spells `styled(Button).attrs({})` as `styled.().attrs.()`. */
function pathOf(tag: Expression): string | undefined {
  let path = "";
  for (let part = tag; ;) {
    if (part.type === "Identifier") return part.name + path;
    if (part.type === "ThisExpression") return `this${path}`;
    if (part.type === "MemberExpression") {
      path = `.${part.computed ? "[]" : part.property.name}${path}`;
      part = part.object;
    } else if (part.type === "CallExpression") {
      path = `.()${path}`;
      part = part.callee;
    } else if (part.type === "TSInstantiationExpression" || part.type === "TSNonNullExpression") {
      part = part.expression;
    } else {
      return undefined;
    }
  }
}

/** The claimed sigil that a tag stands for. */
export function sigilOfTag(tag: Expression, context: ScriptContext): string | undefined {
  const path = pathOf(tag);
  if (path === undefined) return undefined;
  const matches = (pattern: string): boolean =>
    pattern.endsWith("*") ? path.startsWith(pattern.slice(0, -1)) : path === pattern;
  const sigil = patternsOf(context).find(({ pattern }) => matches(pattern))?.sigil ?? path;
  return context.canEmbed(sigil) ? sigil : undefined;
}

/** The claimed sigil that a comment before a template names, in any case. */
export function sigilOfComment(comment: string, context: ScriptContext): string | undefined {
  return [comment.trim(), comment.trim().toLowerCase()].find((sigil) => context.canEmbed(sigil));
}

/** With its dots, so that the end of a text such as `${name}.js` is not taken for a tag. */
function wordBefore(code: string, end: number): string {
  let start = end;
  while (start > end - LOOK_BEHIND && /[\w$.]/.test(code.charAt(start - 1))) start--;
  return code.slice(start, end).replace(/^\.\.\./, "");
}

/** Whether formatted code may hold a claimed template. It spares most files a parse, and errs towards yes. */
export function mayHoldRegion(code: string, context: ScriptContext): boolean {
  let tick = code.indexOf("`");
  if (tick === -1) return false;
  if (patternsOf(context).some(({ sigil, head }) => context.canEmbed(sigil) && code.includes(head))) return true;
  let followsBracket = false;
  for (; tick !== -1; tick = code.indexOf("`", tick + 1)) {
    if (context.canEmbed(wordBefore(code, tick))) return true;
    followsBracket ||= code[tick - 1] === ">";
    if (!" \t\n>".includes(code.charAt(tick - 1))) continue;
    const before = code.slice(Math.max(0, tick - LOOK_BEHIND), tick).trimEnd();
    if (before.endsWith("*/") && sigilOfComment(before.slice(before.lastIndexOf("/*") + 2, -2), context)) return true;
  }
  // A tag with type arguments, as in sql<Row>`…`.
  return followsBracket && [...code.matchAll(/\b(\w+)</g)].some(([, name]) => context.canEmbed(name));
}
