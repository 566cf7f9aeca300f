import { type Context, offsetAt, positionAt, type Reading, SourceError } from "@dotfmt/plugin";
import type { Meaning } from "./differences.ts";
import { type ProvedLanguage, provedLanguage } from "./proved-language.ts";
import { endLike, runOxfmt, type Style } from "./run-oxfmt.ts";

/** A language of config files, many of which a program writes or an engine fills in. */
interface DataFormat {
  readonly name: "yaml" | "toml";
  readonly lockFile: RegExp;
  readonly isIndented: boolean;
  /** Parses anew on each call, and refuses a text that nests too deeply: see `assertDepth`. */
  read(source: string): Meaning;
  /** What a text is, where it may parse and still is not ours to change. */
  foreignReading?(source: string): Reading | undefined;
  /** Makes a text that only lenient readers take into one that all do, with the same data and the same lines. */
  mend?(source: string): string;
  /** Undoes a known fault of the printer that would leave its result unreadable. */
  correct?(output: string): string;
}

export interface DataLanguage extends ProvedLanguage<Style> {
  explain(source: string, context: Context<Style>): Reading[];
}

const MOST_DEPTH = 200;

// Those of Jinja, Go, Liquid, ERB, PHP and Mako, and the placeholders of shells, Maven, Autoconf and old Symfony.
const TAG = /\{\{|\}\}|\{[%#]|%[}>]|<%|<\?(?:php|=)|^\s*% |\$[{(]|[=:-] \$[A-Z_]|@[\w.-]+@|%[\w.():-]+%/;

export function assertDepth(depth: number, offset: number): void {
  if (depth > MOST_DEPTH) throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, offset);
}

/** oxfmt recurses in native code, where running out of stack ends the process. A text that passes here is safe. */
const isSurelyShallow = (source: string): boolean =>
  source.split(/[[{]/, MOST_DEPTH + 1).length <= MOST_DEPTH && !/^[ \t?:-]{200}/m.test(source);

/** A syntax error on a line with a tag shows that the text is a template. */
function templateAt(source: string, { offset }: SourceError): Reading | undefined {
  const { line } = positionAt(source, offset);
  const holdsTag = TAG.test(source.split("\n", line)[line - 1]);
  return holdsTag ? { reading: "a template", evidence: `line ${line} holds a tag` } : undefined;
}

/** A plugin's `format`, `structure` and `explain`. Lock files and templates stay as typed, and that is no failure. */
export function dataLanguage(dataFormat: DataFormat): DataLanguage {
  const { name, lockFile, isIndented, read, foreignReading, mend, correct } = dataFormat;
  const proved = provedLanguage<Style>({
    async print(source, context) {
      if (!isSurelyShallow(source)) read(source);
      const output = await runOxfmt(`file.${name}`, source, context, context.options);
      return endLike(source, correct?.(output) ?? output, context);
    },
    read,
    isIndented,
    knowsTemplates: true,
  });

  function readingOf(source: string, { file, sigil }: Context): Reading | undefined {
    const isLockFile = sigil === undefined && lockFile.test(file.split(/[\\/]/).at(-1) ?? "");
    return isLockFile ? { reading: "a lock file", evidence: "its name says so" } : foreignReading?.(source);
  }

  /** The parser, and not the printer, says what is a mistake. */
  function mistakeIn(source: string): SourceError | undefined {
    const mended = mend?.(source) ?? source;
    try {
      read(mended);
      return undefined;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return new SourceError(error.message, offsetAt(source, positionAt(mended, error.offset)));
    }
  }

  async function leniently<Result>(source: string, attempt: (text: string) => Promise<Result>): Promise<Result> {
    try {
      return await attempt(source);
    } catch (error) {
      if (!mend || !(error instanceof SourceError)) throw error;
      return attempt(mend(source));
    }
  }

  return {
    async format(source, context) {
      if (readingOf(source, context)) return source;
      try {
        return await leniently(source, (text) => proved.format(text, context));
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        const mistake = mistakeIn(source);
        if (!mistake) context.warn(`oxfmt cannot read this, so it is left as typed: ${error.message}`, error.offset);
        else if (!templateAt(source, mistake)) throw mistake;
        return source;
      }
    },

    async structure(source, context) {
      const foreign = readingOf(source, context);
      if (foreign) return { type: foreign.reading, value: source, offset: 0 };
      return leniently(source, (text) => proved.structure(text, context));
    },

    explain(source, context) {
      const known = readingOf(source, context);
      const mistake = known ? undefined : mistakeIn(source);
      const foreign = known ?? (mistake && templateAt(source, mistake));
      return foreign ? [{ ...foreign, reading: `${foreign.reading}, which stays as typed` }] : [];
    },
  };
}
