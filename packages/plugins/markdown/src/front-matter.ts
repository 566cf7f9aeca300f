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
