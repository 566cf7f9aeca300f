import { Role, skipSpace, type Tag, trimSpace } from "@dotfmt/markup";
import {
  type Attribute,
  type Block,
  type Branch,
  Content,
  type Expression,
  type Part,
  PartKind,
  type Template,
  TemplateParser,
} from "@dotfmt/markup/components";
import { SourceError } from "@dotfmt/plugin";
import { readFragment } from "@dotfmt/plugin-elixir/expression";
import { findTags } from "./eex.ts";
import { turnsBracesOff, VOID_ELEMENTS } from "./elements.ts";
import { Braces } from "./live-view/versions.ts";

const enum Effect {
  None,
  Opens,
  Continues,
  Closes,
}

const BLOCK_WORD = /\b(?:do|fn|end|else|rescue|catch|after)\b|->/;
const SECTION = /^(?:else|rescue|catch)$/;

function expressionOf({ start, end, opener, code }: Tag): Expression {
  const offset = start + opener.length + skipSpace(code, 0);
  return { kind: PartKind.Expression, start, end, opener, code: { text: trimSpace(code), offset } };
}

function effectOf({ code }: Expression): Effect {
  if (!BLOCK_WORD.test(code.text)) return Effect.None;
  const { opens, closes, awaitsBody } = readFragment(code);
  if (opens) return closes ? Effect.Continues : Effect.Opens;
  if (awaitsBody) return Effect.Continues;
  return closes ? Effect.Closes : Effect.None;
}

/** Whether a tag of a block ends in `->`. */
export const isClause = (head: Expression): boolean => head.code.text.endsWith("->");

class HeexParser extends TemplateParser {
  protected readonly takesQuotesInNames = false;

  protected readEnginePart(): Part | undefined {
    const { scanner } = this;
    const { tag, at: start } = scanner;
    if (tag === undefined) {
      const code = this.readBraces();
      return { kind: PartKind.Expression, start, end: scanner.at, opener: "{", code };
    }
    if (tag.role === Role.Comment) {
      scanner.passTag();
      return { kind: PartKind.Note, start, end: tag.end };
    }
    const expression = expressionOf(tag);
    const effect = effectOf(expression);
    if (effect === Effect.Continues || effect === Effect.Closes) return undefined;
    scanner.passTag();
    return effect === Effect.Opens ? this.readBlock(expression) : expression;
  }

  protected contentOf(name: string, attributes: readonly Attribute[]): Content {
    if (VOID_ELEMENTS.has(name)) return Content.Void;
    if (name === "script" || name === "style") return Content.Raw;
    return turnsBracesOff(attributes) ? Content.MarkupWithoutBraces : Content.Markup;
  }

  protected readBareValue(): never {
    throw new SourceError('expected a value in quotes or braces after "="', this.scanner.at);
  }

  private readBlock(opening: Expression): Block {
    const { scanner } = this;
    const branches: Branch[] = [];
    for (let head = opening; ;) {
      branches.push({ head, body: this.readBody() });
      if (scanner.tag === undefined) throw this.unclosed("block", opening.start, "<% end %>");
      const next = expressionOf(scanner.tag);
      scanner.passTag();
      if (effectOf(next) === Effect.Closes) {
        return { kind: PartKind.Block, start: opening.start, end: next.end, branches, close: next };
      }
      head = this.withFirstClause(next);
    }
  }

  /** EEx reads `<% else %>` and a clause that directly follows it as one tag. */
  private withFirstClause(section: Expression): Expression {
    const { scanner, source } = this;
    const word = section.code.text;
    const next = SECTION.test(word) ? scanner.tagAhead(skipSpace(source, scanner.at) - scanner.at) : undefined;
    if (next === undefined || next.role === Role.Comment) return section;
    const clause = expressionOf(next);
    if (!isClause(clause) || effectOf(clause) !== Effect.Continues) return section;
    // The gap becomes code, where a carriage return may not stand alone.
    const gap = source.slice(section.end, clause.start).replaceAll(/\r(?!\n)/g, " ");
    const text = word + (gap || " ") + clause.code.text;
    scanner.passTag();
    return { ...section, end: clause.end, code: { text, offset: section.code.offset } };
  }
}

/** Under both readings, a pair of braces is one part. A template that has no such parse leaves only the older reading. */
export function parse(source: string, braces: Braces): Template {
  const read = (readsBraces: boolean): Template => new HeexParser(source, findTags(source), readsBraces).parse();
  try {
    return read(braces !== Braces.Text);
  } catch (error) {
    if (braces !== Braces.Either || !(error instanceof SourceError)) throw error;
    return read(false);
  }
}
