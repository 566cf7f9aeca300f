import { skipSpace, trimSpace } from "@dotfmt/markup";
import {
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
import { isRaw, VOID_ELEMENTS } from "./elements.ts";

/** Each block, with the tags that may continue it. */
const BLOCKS: ReadonlyMap<string, readonly string[]> = new Map([
  ["{#if", ["{#elseif", "{#else"]],
  ["{#unless", ["{#else"]],
  ["{#for", ["{#else"]],
  ["{#case", ["{#match"]],
]);
const CONTINUATIONS: ReadonlySet<string> = new Set([...BLOCKS.values()].flat());

const BLOCK_OPENER = /\{[#/][^\s}]*/y;
const BARE_VALUE = /[^\s>]*/y;

function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? "";
}

class SurfaceParser extends TemplateParser {
  protected readonly takesQuotesInNames = true;

  protected readEnginePart(): Part | undefined {
    const { scanner, source } = this;
    const start = scanner.at;
    if (source.startsWith("{!--", start)) {
      scanner.at += "{!--".length;
      if (!scanner.seek("--}")) throw new SourceError('this comment has no closing "--}"', start);
      scanner.at += "--}".length;
      return { kind: PartKind.Note, start, end: scanner.at };
    }
    const opener = matchAt(BLOCK_OPENER, source, start);
    if (opener === "") {
      const code = this.readBraces();
      return { kind: PartKind.Expression, start, end: scanner.at, opener: "{", code };
    }
    if (opener.startsWith("{/") || CONTINUATIONS.has(opener)) return undefined;
    if (BLOCKS.has(opener)) return this.readBlock(opener);
    throw new SourceError('expected if, unless, for or case after "{#"', start);
  }

  protected contentOf(name: string): Content {
    if (VOID_ELEMENTS.has(name)) return Content.Void;
    return isRaw(name) ? Content.Raw : Content.Markup;
  }

  protected readBareValue(): string {
    const { scanner } = this;
    const value = matchAt(BARE_VALUE, this.source, scanner.at);
    if (value === "" || /["'<=`]/.test(value))
      throw new SourceError('expected a value in quotes or braces after "="', scanner.at);
    scanner.at += value.length;
    return value;
  }

  private readBlockTag(opener: string): Expression {
    const start = this.scanner.at;
    const text = trimSpace(this.readBraces().text.slice(opener.length - 1));
    const code = { text, offset: skipSpace(this.source, start + opener.length) };
    return { kind: PartKind.Expression, start, end: this.scanner.at, opener, code };
  }

  private readBlock(opener: string): Block {
    const { scanner, source } = this;
    const start = scanner.at;
    const closer = opener.replace("#", "/");
    const branches: Branch[] = [];
    let next = opener;
    do {
      branches.push({ head: this.readBlockTag(next), body: this.readBody() });
      next = matchAt(BLOCK_OPENER, source, scanner.at);
    } while (BLOCKS.get(opener)?.includes(next));
    if (next !== closer) throw this.unclosed(`${opener}}`, start, `${closer}}`);
    const close = this.readBlockTag(closer);
    if (close.code.text !== "") throw new SourceError(`expected "}" after "${closer}"`, close.code.offset);
    return { kind: PartKind.Block, start, end: close.end, branches, close };
  }
}

export const parse = (source: string): Template => new SurfaceParser(source, []).parse();
