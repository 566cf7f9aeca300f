export const DOTFMT_COPY = ".dotfmt";

const plugin = (name: string): string => String.raw`import { definePlugin, SourceError } from "dotfmt/plugin";

interface Line {
  key?: string;
  text: string;
  offset: number;
}

/** Splits a text into its lines: each is blank, a "# comment" or a "key = value". */
function parse(source: string): Line[] {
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

// The built-in "markdown" is here to test the sigil, in a fence.
testFixtures(test, { plugins: ["./src/index.ts", "markdown"], fixtures: new URL("fixtures", import.meta.url) });
`;

const UNFORMATTED = "# The server\n  host=example.org\nport   =   8080\n";
const FORMATTED = "# The server\nhost = example.org\nport = 8080\n";

const fenced = (text: string): string => `\`\`\`kv\n${text}\`\`\`\n`;
const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const CONFIG = `{
  "plugins": ["./src/index.ts"],
  "inputs": ["*.kv"]
}
`;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2023",
    module: "nodenext",
    // These keep to the TypeScript that runs without a build.
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    rewriteRelativeImportExtensions: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
};

const readme = (packageName: string): string => `# ${packageName}

A dotfmt plugin for \`.kv\` files. To use it, list it in a \`.formatter\`:

    { "plugins": ["${packageName}"] }

The plugin is \`src/index.ts\`, which dotfmt runs without a build. \`dotfmt --check\` tries it on \`sample.kv\`.
After \`npm install\`, \`npm run build\` checks its types, and writes the JavaScript that \`npm pack\` ships.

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
    exports: "./dist/index.js",
    files: ["dist"],
    scripts: { test: "node --test test/fixtures.test.js", build: "tsc", prepack: "tsc" },
    peerDependencies: { dotfmt: `>=${dotfmtVersion}` },
    // Keeps npm from fetching a dotfmt of its own choice.
    peerDependenciesMeta: { dotfmt: { optional: true } },
    devDependencies: { ...(hasCopy && { dotfmt: `file:${DOTFMT_COPY}` }), typescript: "^7.0.0" },
  };
  return {
    "package.json": json(manifest),
    "tsconfig.json": json(TSCONFIG),
    ".formatter": CONFIG,
    "sample.kv": UNFORMATTED,
    "src/index.ts": plugin(packageName.replace(/^(?:dot)?fmt-(?:plugin-)?/, "")),
    "test/fixtures.test.js": TEST,
    "test/fixtures/basic.input.kv": UNFORMATTED,
    "test/fixtures/basic.output.kv": FORMATTED,
    "test/fixtures/fence.input.md": fenced(UNFORMATTED),
    "test/fixtures/fence.output.md": fenced(FORMATTED),
    "README.md": readme(packageName) + (hasCopy ? COPY_NOTE : ""),
    ".gitignore": `node_modules/\ndist/\n${hasCopy ? `${DOTFMT_COPY}/\n` : ""}`,
  };
}
