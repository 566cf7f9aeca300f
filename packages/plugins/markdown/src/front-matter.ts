import type { Context, Node } from "@dotfmt/plugin";

const FRONT_MATTER = new RegExp(
  `^(?:${[
    // YAML, or the language that Eleventy finds after the dashes.
    /---(?: ?[a-z]+)?[ \t]*\r?\n(?:[^\n]*\n)*?---/,
    // Jekyll and MkDocs also take YAML's own end mark.
    /---[ \t]*\r?\n[\w-]+:[^\n]*\n(?:[^\n]*\n)*?\.\.\./,
    /\+\+\+[ \t]*\r?\n(?:[^\n]*\n)*?\+\+\+/,
    // Hugo's JSON.
    /\{[ \t]*\r?\n[ \t]*"(?:[^\n]*\n)*?\}/,
  ]
    .map(({ source }) => source)
    .join("|")})[ \\t]*(?:\\r?\\n|$)`,
);

/** The front matter that `text` starts with, up to the end of its last line; else "". */
export const frontMatterOf = (text: string): string => FRONT_MATTER.exec(text)?.[0] ?? "";

// Between two rules of dashes there may be prose, so YAML has to start with a key.
const DATA = {
  yaml: /^(---(?: ?ya?ml)?[ \t]*\n)(?=(?:[ \t]*(?:#.*)?\n)*[ \t]*["']?[\w$.-]+["']? *:\s)([^]*\n)(.+\n?)$/,
  toml: /^((?:\+\+\+|--- ?toml)[ \t]*\n)([^]*\n)(.+\n?)$/,
};

interface Data {
  readonly sigil: string;
  readonly opening: string;
  readonly text: string;
  readonly closing: string;
}

/** The data in front matter, where the config lists the plugin for it. One that only serves such fences will not do. */
function dataIn(frontMatter: string, context: Context): Data | undefined {
  for (const [sigil, pattern] of Object.entries(DATA)) {
    const found = context.canEmbed(sigil) && context.optionsOf(sigil) !== undefined && pattern.exec(frontMatter);
    if (found) return { sigil, opening: found[1], text: found[2], closing: found[3] };
  }
  return undefined;
}

export function frontMatterNode(frontMatter: string, context: Context): Node {
  const data = dataIn(frontMatter, context);
  if (!data) return { type: "front matter", value: frontMatter.trimEnd(), offset: 0 };
  const { sigil, opening, text, closing } = data;
  const children = [{ type: "data", value: text, sigil, offset: opening.length }];
  return { type: "front matter", value: opening + closing.trimEnd(), children, offset: 0 };
}

/** Sends the front matter of a page to its plugin. */
export async function formatFrontMatter(page: string, context: Context): Promise<string> {
  const frontMatter = frontMatterOf(page);
  const data = dataIn(frontMatter, context);
  if (!data) return page;
  const { sigil, opening, text, closing } = data;
  const result = await context.embed({ sigil, text, offset: opening.length, onError: "note" });
  const made = opening + (result ?? text) + closing;
  const isUsable = frontMatterOf(made) === made && dataIn(made, context)?.sigil === sigil;
  return isUsable ? made + page.slice(frontMatter.length) : page;
}
