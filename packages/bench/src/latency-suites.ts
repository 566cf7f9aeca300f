import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { type Figure, median, Race } from "./race.ts";
import { type Sample, SAMPLES, textOf } from "./samples.ts";
import { fmt, ourTool, type Setting, type Suite } from "./suite.ts";

const EDITED = SAMPLES.filter(({ plugin }) => plugin === "django" || plugin === "elixir");
// Each piece of those samples is ten lines.
const LINES_IN_PIECE = 10;
// So many are timed in a new server, and as many again once V8 has warmed up.
const REQUESTS = 200;
const MOST_LATENCY_MS = 10;

const projectFor = ({ bench }: Setting, { plugin }: Sample): string =>
  bench.lay(Object.entries(ourTool([plugin]).config));

export const stdin: Suite = (setting) =>
  EDITED.flatMap((sample) => {
    const cwd = projectFor(setting, sample);
    const input = textOf(sample, 200 / LINES_IN_PIECE);
    const runners = [
      { name: "dotfmt", command: fmt("--stdin-filename", sample.file, "-"), cwd, input },
      { name: "an empty node", command: [process.execPath, "-e", ""], cwd },
    ];
    const race = new Race(setting.bench, runners, setting.rounds * 8);
    return race.compare(`200 unformatted lines on stdin, ${sample.plugin}`, "dotfmt", "an empty node", {
      atMost: 1.6,
      isPeer: false,
    });
  });

async function timeRequests(setting: Setting, sample: Sample): Promise<number[]> {
  const cwd = projectFor(setting, sample);
  const [program, ...args] = fmt("--lsp");
  const server = spawn(program, args, { cwd, env: setting.bench.env });
  const editor = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  editor.onRequest(() => null);
  editor.listen();
  const uri = pathToFileURL(join(cwd, sample.file)).href;
  const formatted = setting.bench.run(
    fmt("--stdin-filename", sample.file, "-"),
    cwd,
    textOf(sample, 500 / LINES_IN_PIECE),
  ).stdout;
  const times: number[] = [];
  try {
    await editor.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(cwd).href,
      capabilities: {},
    });
    await editor.sendNotification("initialized", {});
    await editor.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: sample.plugin, version: 0, text: formatted },
    });
    for (let version = 1; version <= 2 * REQUESTS; version++) {
      // As on save: a formatted file with one new, unformatted piece.
      const text = formatted + textOf({ ...sample, piece: () => sample.piece(1000 + version) }, 1).toString();
      await editor.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
      const start = performance.now();
      const edits = await editor.sendRequest("textDocument/formatting", {
        textDocument: { uri },
        options: { tabSize: 2, insertSpaces: true },
      });
      times.push(performance.now() - start);
      if (!Array.isArray(edits) || edits.length === 0) throw new Error("the language server gave no edits");
    }
  } finally {
    editor.dispose();
    server.kill();
  }
  return times;
}

function latency(work: string, times: readonly number[]): Figure {
  const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
  return {
    work,
    ours: `${median(times).toFixed(1)} ms`,
    beside: "",
    result: `${slow.toFixed(1)} ms at the 95th percentile`,
    target: `under ${MOST_LATENCY_MS} ms`,
    isMet: slow < MOST_LATENCY_MS,
  };
}

export const lsp: Suite = async (setting) => {
  const figures: Figure[] = [];
  for (const sample of EDITED) {
    const times = await timeRequests(setting, sample);
    const work = `500 lines through the language server, ${sample.plugin}`;
    figures.push(
      latency(`${work}, first ${REQUESTS}`, times.slice(0, REQUESTS)),
      latency(`${work}, next ${REQUESTS}`, times.slice(REQUESTS)),
    );
  }
  return figures;
};
