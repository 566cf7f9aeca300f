import type { Outcome } from "@dotfmt/core";
import { BackgroundFormatter } from "./background.ts";
import { Editor } from "./editor.ts";
import type { Request } from "./formatting.ts";
import { type Language, languageOf, LANGUAGES } from "./languages.ts";
import { OptionsForm } from "./options-form.ts";
import { SAMPLES } from "./samples.ts";

type Tone = "good" | "doubtful" | "bad";

function find<Found extends HTMLElement>(selector: string): Found {
  const element = document.querySelector<Found>(selector);
  if (!element) throw new Error(`the page has no ${selector}`);
  return element;
}

const menu = find<HTMLSelectElement>("#language");
const picker = find<HTMLInputElement>("#file");
const download = find<HTMLButtonElement>("#download");
const form = new OptionsForm(find("#options"));
const input = new Editor(find("#input"), "Input", update);
const output = new Editor(find("#output"), "Output");
const formatter = new BackgroundFormatter(showOutcome);

let language = LANGUAGES[0];
/** The editor shows no byte-order mark and unifies line ends, so an opened file's own text is kept beside it. */
let opened: { readonly name: string; readonly text: string } | undefined;
let result = "";

const withoutMark = (text: string): string => text.replace(/^\ufeff/, "");

function currentSource(): string {
  const typed = input.text;
  if (!opened) return typed;
  if (withoutMark(opened.text).replaceAll(/\r\n?/g, "\n") === typed) return opened.text;
  const mark = opened.text.startsWith("\ufeff") ? "\ufeff" : "";
  return mark + (opened.text.includes("\r\n") ? typed.replaceAll("\n", "\r\n") : typed);
}

function show(tone: Tone, verdict: string, problems: readonly string[], text: string = ""): void {
  find("footer").dataset.tone = tone;
  find("#verdict").textContent = verdict;
  const items = problems.map((textContent) => Object.assign(document.createElement("li"), { textContent }));
  find("#problems").replaceChildren(...items);
  output.text = withoutMark((result = text));
  download.disabled = tone === "bad";
}

function showOutcome(outcome: Outcome, { source }: Request): void {
  const problems = outcome.diagnostics.map(({ located, line, column, message }) =>
    located ? `${line}:${column}: ${message}` : message,
  );
  if (outcome.status === "failed") {
    show(
      "bad",
      outcome.failure === "input" ? "Cannot format this." : "Not equivalent: the result is refused.",
      problems,
    );
  } else if (outcome.status !== "changed") {
    show("good", "Already formatted.", problems, source);
  } else if (outcome.proved) {
    show("good", "Equivalent: the output was parsed again, and means the same as the input.", problems, outcome.output);
  } else {
    show("doubtful", "Unproved: part of the change has no structure to check it with.", problems, outcome.output);
  }
}

function update(): void {
  const { settings, problems } = form.read();
  const { chain, plugin, sampleFile } = language;
  const options = Object.keys(settings).length > 0 ? { [plugin.name]: settings } : undefined;
  find("#config").textContent = JSON.stringify({ plugins: chain, options }, null, 2).replaceAll(
    /\[[^[\]{}]*\]/g,
    (list) => list.replaceAll(/,\n */g, ", ").replaceAll(/\n */g, ""),
  );
  const file = opened?.name.includes(".") ? opened.name : sampleFile;
  formatter.ask(problems.length > 0 ? undefined : { chain, file, settings, source: currentSource() });
  if (problems.length > 0) show("bad", "An option is wrong.", problems);
}

function choose(chosen: Language): void {
  const isOwnText = input.text !== "" && input.text !== SAMPLES[language.plugin.name];
  language = chosen;
  menu.selectedIndex = LANGUAGES.indexOf(chosen);
  form.show(chosen.plugin);
  for (const editor of [input, output]) editor.highlightAs(chosen.plugin.name);
  if (!isOwnText && !opened) input.text = SAMPLES[chosen.plugin.name] ?? "";
  update();
}

async function open(file: File): Promise<void> {
  try {
    opened = {
      name: file.name,
      text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(await file.arrayBuffer()),
    };
  } catch {
    formatter.ask(undefined);
    return show("bad", "Cannot open this file.", [
      `${file.name} is not UTF-8. The fmt command reads other encodings too.`,
    ]);
  }
  input.text = withoutMark(opened.text);
  const fitting = languageOf(file.name, language);
  if (fitting === language) update();
  else choose(fitting);
}

function save(): void {
  const href = URL.createObjectURL(new Blob([result], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: opened?.name ?? language.sampleFile }).click();
  URL.revokeObjectURL(href);
}

menu.append(...LANGUAGES.map(({ title }) => new Option(title)));
menu.addEventListener("change", () => choose(LANGUAGES[menu.selectedIndex]));
find("#options").addEventListener("input", update);
find("#open").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  if (picker.files?.[0]) await open(picker.files[0]);
  // So that picking the same file again is a change too.
  picker.value = "";
});
download.addEventListener("click", save);
choose(language);
