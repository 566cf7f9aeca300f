import { SourceError } from "@dotfmt/plugin";

/** Appends its name to whatever it claims. */
export const tagger = (name, features, more = {}) => ({
  name,
  features: () => features,
  format: (source) => `${source}+${name}`,
  ...more,
});

/** Squeezes runs of spaces, and rejects "!". */
export const words = {
  name: "words",
  features: () => ({ extensions: [".txt"], sigils: ["words"] }),
  format(source) {
    words.structure(source);
    return source.replace(/(?<=\S) +/g, " ");
  },
  structure(source) {
    if (source.includes("!")) throw new SourceError("no shouting", source.indexOf("!"));
    const children = [...source.matchAll(/"[^"]*"|\S+/g)].map((word) => ({
      type: "word",
      value: word[0],
      offset: word.index,
    }));
    return { type: "text", children };
  },
};

function readQuote(source) {
  const [sigil, ...lines] = source.split("\n");
  return { sigil, text: lines.map((line) => line.slice(2)).join("\n"), offset: sigil.length + 3 };
}

/** The first line names a sigil, and the others, each after "> ", are its region. */
export const quote = (region = {}) => ({
  name: "quote",
  features: () => ({ extensions: [".quote"], sigils: ["quote"] }),
  async format(source, { embed }) {
    const inner = readQuote(source);
    const text = await embed({ ...inner, ...region });
    return text === undefined ? source : `${inner.sigil}\n${text.replace(/^/gm, "> ")}`;
  },
  structure(source) {
    const { sigil, text, offset } = readQuote(source);
    return { type: "quote", sigil, value: text, offset };
  },
});
