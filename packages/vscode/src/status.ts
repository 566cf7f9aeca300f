import { basename } from "node:path";
import * as vscode from "vscode";
import { MIX_CONFIG } from "./locate.ts";
import type { Standing } from "./servers.ts";

export const ON_SAVE = "source.format.dotfmt";
const OUR_ID = "dotfmt.dotfmt";

interface Look {
  readonly icon: string;
  readonly label: string;
  readonly advice: string;
  readonly command?: string;
}

function describeMissing(setting: string): string {
  if (setting) return `The setting dotfmt.path names ${setting}, which is not a file. Correct it, or remove it.`;
  return (
    "This project has a config for dotfmt, but dotfmt is not installed. Install the project's dependencies with npm, " +
    "or with pip into .venv. If dotfmt is elsewhere, name it in the setting dotfmt.path."
  );
}

function describeInput(document: vscode.TextDocument, label: string): Look {
  if (vscode.languages.getDiagnostics(document.uri).some(isOurError)) {
    const advice = "This file is saved as it is until its error is mended.";
    return { icon: "error", label, advice, command: "workbench.actions.view.problems" };
  }
  const editor = vscode.workspace.getConfiguration("editor", document);
  const actions = editor.get<string[] | Record<string, unknown>>("codeActionsOnSave") ?? {};
  const when = Array.isArray(actions) ? actions.includes(ON_SAVE) : actions[ON_SAVE];
  if (!when || when === "never")
    return { icon: "dash", label, advice: `Not formatted on save, since editor.codeActionsOnSave lacks ${ON_SAVE}.` };
  const other = editor.get("formatOnSave") ? editor.get<string | null>("defaultFormatter") : undefined;
  if (!other || other.toLowerCase() === OUR_ID) return { icon: "check", label, advice: "Formatted on save." };
  const advice = `${other} formats this file after dotfmt. Set editor.defaultFormatter to ${OUR_ID} for this language.`;
  return { icon: "warning", label, advice };
}

function isOurError({ source, severity }: vscode.Diagnostic): boolean {
  return source === "dotfmt" && severity === vscode.DiagnosticSeverity.Error;
}

function describe(document: vscode.TextDocument, standing: Standing): Look | undefined {
  switch (standing.kind) {
    case "input":
      return describeInput(document, standing.plugins.join(", "));
    case "named":
      return { icon: "dash", label: "not an input", advice: "A plain fmt leaves this file out, and so does saving." };
    case "excluded":
      return { icon: "dash", label: "excluded", advice: "The config excludes this file." };
    case "unclaimed":
      return { icon: "dash", label: "no plugin", advice: "No plugin that the config lists claims this file." };
    case "broken":
      return { icon: "error", label: "bad config", advice: standing.message };
    case "older":
      return { icon: "warning", label: "too old", advice: "Update dotfmt to format on save. Format Document works." };
    case "stopped": {
      const advice = `dotfmt failed: ${standing.message}. Click to restart it; "dotfmt: Show Log" has its output.`;
      return { icon: "error", label: "stopped", advice, command: "dotfmt.restart" };
    }
    case "missing":
      return {
        icon: "warning",
        label: "not found",
        advice: describeMissing(standing.setting),
        command: "dotfmt.restart",
      };
    case "untrusted": {
      const advice = "A config can run programs, so dotfmt starts only once you trust this workspace.";
      return { icon: "shield", label: "untrusted", advice, command: "workbench.trust.manage" };
    }
    default:
      return undefined;
  }
}

/** The item in the status bar, which tells what saving does to the active file. */
export class Status {
  private readonly item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right);
  private hasToldOfMissing = false;

  constructor() {
    this.item.name = "dotfmt";
  }

  show(document: vscode.TextDocument, standing: Standing): void {
    const look = describe(document, standing);
    if (!look) return this.hide();
    const { server } = standing;
    this.item.text = `$(${look.icon}) dotfmt: ${look.label}`;
    this.item.tooltip = server ? `${look.advice}\n\n${server.program.path} ${server.version}` : look.advice;
    this.item.command = look.command ?? "dotfmt.showLog";
    this.item.show();
    // Every Elixir project has Mix's config, whether or not it uses dotfmt.
    if (standing.kind !== "missing" || basename(standing.config) === MIX_CONFIG || this.hasToldOfMissing) return;
    this.hasToldOfMissing = true;
    // A notification makes links of some text, so the setting's value stays out of it.
    const message = standing.setting ? "The setting dotfmt.path names no file. Correct it, or remove it." : look.advice;
    void vscode.window.showWarningMessage(message);
  }

  hide(): void {
    this.item.hide();
  }

  dispose(): void {
    this.item.dispose();
  }
}
