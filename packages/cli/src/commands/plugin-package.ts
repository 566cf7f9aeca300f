export const DOTFMT_COPY = ".dotfmt";

const plugin = (name: string): string => String.raw`import { definePlugin, SourceError } from "dotfmt/plugin";

/** Splits a text into its lines: each is blank, a "# comment" or a "key = value". */
function parse(source) {
  let next = 0;
  return source.split("\n").map((line) => {
    const offset = next + line.length - line.trimStart().length;
    next += line.length + 1;
    const text = line.trim();
    if (text === "" || text.startsWith("#")) return { text, offset };
    const equals = text.indexOf("=");
    if (equals < 1) throw new SourceError('expected "key = value"', offset);
    return { key: text.slice(0, equals).trim(), text: text.slice(equals + 1).trim(), offset };
  });
}

export default definePlugin({
  name: "${name}",
  options: {
    spaced: { type: "boolean", default: true, help: 'Put a space on each side of "=".' },
  },
  features: () => ({ extensions: [".kv"], sigils: ["kv"] }),

  format(source, { options }) {
    const equals = options.spaced ? " = " : "=";
    const lines = parse(source).map(({ key, text }) => (key ? key + equals + text : text).trimEnd());
    const body = lines.join("\n").trim();
    return body && body + "\n";
  },

  // All that carries meaning. A file is only written if this is the same before and after.
  structure: (source) => ({
    type: "file",
    children: parse(source)
      .filter(({ key, text }) => key || text)
      .map(({ key, text, offset }) =>
        key
          ? { type: "entry", value: key, offset, children: [{ type: "value", value: text }] }
          : { type: "comment", value: text, offset },
      ),
  }),
});
`;

const TEST = `import { test } from "node:test";
import { testFixtures } from "dotfmt/testing";
import plugin from "../index.js";

testFixtures(test, { plugins: [plugin], fixtures: new URL("fixtures", import.meta.url) });
`;

const readme = (packageName: string): string => `# ${packageName}

A dotfmt plugin for \`.kv\` files. To use it, list it in a \`.formatter\`:

    { "plugins": ["${packageName}"] }

\`npm test\` runs each pair of files in \`test/fixtures\`. For a new case, add \`NAME.input.kv\` and run
\`UPDATE_FIXTURES=1 npm test\`. The guide is \`node_modules/dotfmt/docs/plugins.md\`.
`;

const COPY_NOTE = `
\`${DOTFMT_COPY}\` is a copy of the dotfmt that made this package, and git ignores it. Before you share the package,
point \`devDependencies\` at the place that you install dotfmt from.
`;

/** The files of a new plugin package, by their paths. */
export function pluginPackage(packageName: string, dotfmtVersion: string, hasCopy: boolean): Record<string, string> {
  const manifest = {
    name: packageName,
    version: "0.1.0",
    type: "module",
    exports: "./index.js",
    files: ["index.js"],
    scripts: { test: "node --test test/fixtures.test.js" },
    peerDependencies: { dotfmt: `>=${dotfmtVersion}` },
    // Keeps npm from fetching a dotfmt of its own choice.
    peerDependenciesMeta: { dotfmt: { optional: true } },
    ...(hasCopy && { devDependencies: { dotfmt: `file:${DOTFMT_COPY}` } }),
  };
  return {
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
    "index.js": plugin(packageName.replace(/^(?:dot)?fmt-(?:plugin-)?/, "")),
    "test/fixtures.test.js": TEST,
    "test/fixtures/basic.input.kv": "# The server\n  host=example.org\nport   =   8080\n",
    "test/fixtures/basic.output.kv": "# The server\nhost = example.org\nport = 8080\n",
    "README.md": readme(packageName) + (hasCopy ? COPY_NOTE : ""),
    ".gitignore": `node_modules/\n${hasCopy ? `${DOTFMT_COPY}/\n` : ""}`,
  };
}
