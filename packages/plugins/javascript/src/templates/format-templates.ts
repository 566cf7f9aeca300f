import { replaceSpans, settle } from "@dotfmt/text";
import type { Node as Syntax } from "oxc-parser";
import type { ScriptContext } from "../options.ts";
import { forEachChild, parseScript, type Script } from "../parse.ts";
import { Preformatting } from "../preformatting.ts";
import { formatBody } from "./format-body.ts";
import { indentationOf } from "./margin.ts";
import { startAfter, type Template, TemplateReader } from "./template.ts";

const IGNORE_COMMENT = /^\s*(?:prettier|oxfmt)-ignore\s*$/;
// Each level of templates inside holes takes a round or two.
const MOST_ROUNDS = 40;

/** The claimed templates in the order of their backticks, less those under an ignore comment. */
function findTemplates(script: Script, context: ScriptContext): Template[] {
  const reader = new TemplateReader(script, context, new Preformatting(script));
  const ignoreComments = script.comments.filter(({ value }) => IGNORE_COMMENT.test(value));
  const ignored = new Set(ignoreComments.map((comment) => startAfter(comment, script.text)));
  const found = new Map<number, Template>();
  const pending: Syntax[] = [script.program];
  const push = (child: Syntax): void => void (ignored.has(child.start) || pending.push(child));
  for (let node = pending.pop(); node; node = pending.pop()) {
    const template =
      node.type === "TaggedTemplateExpression" || node.type === "TemplateLiteral" ? reader.read(node) : undefined;
    if (template && !found.has(template.literal.start)) found.set(template.literal.start, template);
    forEachChild(node, push);
  }
  return [...found.values()].sort((left, right) => left.literal.start - right.literal.start);
}

/** Formats the templates of one script, over as many rounds as it takes. */
class TemplateFormatter {
  private readonly results = new Map<string, Promise<string | undefined>>();
  private readonly context: ScriptContext;
  /** Where each template's text starts in the source, for messages. */
  private readonly offsets: readonly number[];
  private readonly source: string;
  private readonly typed: readonly Template[];

  constructor(source: Script, context: ScriptContext) {
    this.context = context;
    this.source = source.text;
    this.typed = findTemplates(source, context);
    this.offsets = this.typed.map(({ literal }) => literal.start + 1);
  }

  /** Rewrites the outermost templates that change. Those in their holes wait until their own line has settled. */
  async round(code: string): Promise<string> {
    const { source, typed, context } = this;
    const templates =
      code === source || typed.length === 0 ? typed : findTemplates(await parseScript(code, context), context);
    const bodies = await Promise.all(
      templates.map((template, index) => this.format(template, code, this.offsets[index] ?? 0)),
    );
    const literals = templates.map(({ literal }) => literal);
    return replaceSpans(code, literals, (_, index) => {
      const { texts, holes } = templates[index];
      const body = bodies[index];
      if (!body || body.every((text, at) => text === texts[at])) return undefined;
      return `\`${body.map((text, at) => text + (holes[at] ?? "")).join("")}\``;
    });
  }

  private format(template: Template, code: string, offset: number): Promise<readonly string[] | undefined> {
    const { sigil, literal, holes } = template;
    const line = code.slice(code.lastIndexOf("\n", literal.start) + 1, literal.start);
    // The branch of a conditional starts after its mark.
    const branch = /^[ \t]*[?:] /.test(line) ? (this.context.useTabs ? "\t" : "  ") : "";
    const indentation = indentationOf(line) + branch;
    // With holes, a syntax error may be a placeholder's fault.
    const onError = holes.length > 0 ? "note" : "warn";
    return formatBody(template, indentation, this.context, (text, lineLength) => {
      const key = `${offset} ${lineLength} ${text}`;
      const result = this.results.get(key) ?? this.context.embed({ sigil, text, offset, lineLength, onError });
      this.results.set(key, result);
      return result;
    });
  }
}

/** Should the rounds go on forever, the same text is picked from wherever in the cycle a run starts. */
const leastInCycle = (texts: readonly string[]): string =>
  texts.slice(texts.indexOf(texts[texts.length - 1])).sort()[0];

/**
 * Formats the templates of `code`, which oxfmt made of `source`. A template's line breaks bear on the code around it
 * and in its holes, and that code's on the template's indentation, so the two take turns until neither moves.
 */
export async function formatTemplates(
  code: string,
  source: string,
  context: ScriptContext,
  formatCode: (text: string) => Promise<string>,
): Promise<string> {
  const formatter = new TemplateFormatter(await parseScript(source, context), context);
  const pass = async (text: string): Promise<string> => {
    const next = await formatter.round(text);
    return next === text ? text : formatCode(next);
  };
  return settle(code, pass, { mostPasses: MOST_ROUNDS, ifUnsettled: leastInCycle });
}
