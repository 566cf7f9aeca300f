import { Race, type Runner } from "./race.ts";
import { fmt, ourTool, peer, prettierWith, runnerOn, runnerOnFormatted, type Suite } from "./suite.ts";
import { multiply } from "./workbench.ts";

const HERE = (): string[] => ["."];
const EACH = (paths: readonly string[]): readonly string[] => paths;
const djangoComment = (text: string): string => `{# ${text} #}`;
const TYPESCRIPT_FILES = 2000;

export const django: Suite = (setting) => {
  const { bench, corpora, rounds } = setting;
  const corpus = corpora.django();
  const ours = ourTool(["django"]);
  const djhtml = peer(setting, "djhtml", HERE);
  const peers = [
    ...peer(setting, "djangofmt", HERE),
    ...peer(setting, "djade", EACH),
    ...djhtml,
    ...peer(setting, "djlint", () => [".", "--reformat", "--quiet", "--profile=django"]),
    ...prettierWith(setting, "prettier-plugin-jinja-template", "jinja-template"),
  ];
  const formatted = runnerOnFormatted(setting, ours, corpus, 10, djangoComment);
  const warm = { ...formatted, name: "warm", command: fmt() };
  const typed = multiply(corpus, 10, djangoComment);
  const unformatted = [ours, ...djhtml].map((tool) => {
    const runner = runnerOn(setting, tool, typed);
    return { ...runner, name: `${tool.name} on the same`, reset: () => void bench.lay(typed, runner.cwd) };
  });
  const others = peers.map((tool) => runnerOnFormatted(setting, tool, corpus, 10, djangoComment));
  bench.run(warm.command, warm.cwd);

  const race = new Race(bench, [formatted, warm, ...others, ...unformatted], rounds);
  const work = `Django, ${typed.size} files`;
  return [
    ...race.compare(`${work}, formatted`, "dotfmt", "djangofmt", { atMost: 2.5 }),
    ...race.compare(`${work}, formatted`, "dotfmt", "djhtml", { asFast: 3 }),
    ...["djlint", "prettier"].flatMap((name) => race.compare(`${work}, formatted`, "dotfmt", name, { asFast: 15 })),
    ...race.compare(`${work}, unformatted`, "dotfmt on the same", "dotfmt", { atMost: 2, isPeer: false }),
    ...race.compare(`${work}, unformatted`, "dotfmt on the same", "djhtml on the same", { asFast: 1, isPeer: false }),
    ...["djangofmt", "djade"].flatMap((name) => race.compare(`${work}, cache warm`, "warm", name, { asFast: 1 })),
  ];
};

export const erb: Suite = (setting) => {
  const corpus = setting.corpora.erb();
  const tools = [ourTool(["erb"]), ...peer(setting, "herb-format", () => ["--force", "."])];
  const runners = tools.map((tool) => runnerOnFormatted(setting, tool, corpus, 10, (text) => `<%# ${text} %>`));
  return new Race(setting.bench, runners, setting.rounds).compare(
    `ERB, ${corpus.size * 10} files, formatted`,
    "dotfmt",
    "herb-format",
    { asFast: 10 },
  );
};

export const elixir: Suite = (setting) => {
  // In a folder of its own, since `mix` would run a `config/config.exs` beside its `.formatter.exs`.
  const corpus = new Map([...setting.corpora.hexpm()].map(([path, bytes]) => [`hexpm/${path}`, bytes]));
  const config = { ".formatter.exs": '[inputs: ["**/*.{ex,exs}"]]\n' };
  const tools = [{ ...ourTool([]), config }, ...peer(setting, "mix", () => ["format"], config)];
  return [1, 3].flatMap((copies) => {
    const runners = tools.map((tool) => ({
      ...runnerOnFormatted(setting, tool, corpus, copies, (text) => `# ${text}`),
      mayFail: false,
    }));
    const work = `Elixir, hexpm × ${copies}, ${corpus.size * copies} files, formatted`;
    return new Race(setting.bench, runners, setting.rounds).compare(work, "dotfmt", "mix", {
      asFast: copies === 1 ? 3 : 5,
      isPeer: copies > 1,
    });
  });
};

export const erlang: Suite = (setting) => {
  const { bench, corpora, rounds } = setting;
  const corpus = corpora.otp();
  const tools = [
    ourTool(["erlang"]),
    ...["erlfmt", "efmt"].flatMap((name) =>
      peer(setting, name, (paths) => ["-w", ...(name === "efmt" ? ["--parallel"] : []), ...paths]),
    ),
  ];
  const runners = tools.map((tool) => {
    const runner = runnerOn(setting, tool, corpus);
    return { ...runner, reset: () => void bench.lay(corpus, runner.cwd) };
  });
  const race = new Race(bench, runners, rounds);
  const work = "Erlang, OTP's stdlib and kernel, unformatted";
  return [...race.compare(work, "dotfmt", "erlfmt", { asFast: 8 }), ...race.compare(work, "dotfmt", "efmt", {})];
};

export const typescript: Suite = (setting) => {
  const corpus = new Map([...setting.corpora.typescript()].slice(0, TYPESCRIPT_FILES / 8));
  const copies = Math.ceil(TYPESCRIPT_FILES / corpus.size);
  const tools = [ourTool(["javascript"]), ...peer(setting, "oxfmt", HERE)];
  const runners = tools.map((tool) => runnerOnFormatted(setting, tool, corpus, copies, (text) => `// ${text}`));
  return new Race(setting.bench, runners, setting.rounds).compare(
    `TypeScript, ${corpus.size * copies} files, formatted`,
    "dotfmt",
    "oxfmt",
    { atMost: 1.5 },
  );
};

/** V8 compiles and collects on threads of its own, so one core is had only by pinning, and not by `--jobs 1`. */
export const cores: Suite = (setting) => {
  const { bench, corpora, rounds } = setting;
  const pinned = (runner: Runner): Runner[] =>
    peer(setting, "taskset", (cpus) => ["--cpu-list", ...cpus, ...runner.command]).flatMap((taskset) => [
      { ...runner, name: `${runner.name} on two`, command: taskset.command(["0,1"]) },
      { ...runner, name: `${runner.name} on one`, command: taskset.command(["0"]) },
    ]);
  const files = corpora.allOfOtp();
  const ours = { ...runnerOn(setting, ourTool(["erlang"]), files), command: fmt("--force", "--dry-run", "--quiet") };
  // A native tool with nothing to warm up shows how much this machine's second core can give.
  const controls = peer(setting, "djangofmt", HERE).map((tool) =>
    runnerOnFormatted(setting, tool, corpora.django(), 10, djangoComment),
  );
  const race = new Race(bench, [ours, ...controls].flatMap(pinned), rounds);
  return [
    ...race.compare(`Two cores, all of OTP, ${files.size} files`, "dotfmt on two", "dotfmt on one", {
      asFast: 1.6,
      isPeer: false,
    }),
    ...race.compare("Two cores, djangofmt as a control", "djangofmt on two", "djangofmt on one", { isPeer: false }),
  ];
};
