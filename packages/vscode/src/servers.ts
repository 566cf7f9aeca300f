import * as vscode from "vscode";
import { findConfig, findProgram, projectFolders } from "./locate.ts";
import { type Answer, Server } from "./server.ts";

/** What dotfmt does with a document, and why. */
export type Standing = (
  | Answer
  | { readonly kind: "untrusted" }
  | { readonly kind: "missing"; readonly config: string; readonly setting: string }
) & { readonly server?: Server };

export const isFormattable = ({ kind }: Standing): boolean => kind === "input" || kind === "named" || kind === "older";

/** A server for each workspace folder and program, started when a document first needs it. */
export class Servers {
  private readonly running = new Map<string, Server>();
  private readonly log: vscode.OutputChannel;
  private readonly onChange: () => void;

  constructor(log: vscode.OutputChannel, onChange: () => void) {
    this.log = log;
    this.onChange = onChange;
  }

  get all(): Server[] {
    return [...this.running.values()];
  }

  /** Looks afresh, so that a new config or install counts at once, and hands the document to its server. */
  async place(document: vscode.TextDocument): Promise<Standing> {
    const found = this.serverFor(document);
    for (const other of this.all) if (other !== found) other.close(document);
    if (!(found instanceof Server)) return found;
    const answer = await found.claim(document);
    if (answer.kind === "unconfigured" || document.isClosed) found.close(document);
    else found.open(document);
    return { ...answer, server: found };
  }

  stop(reason: string): void {
    for (const server of this.all) server.stop(reason);
    this.running.clear();
  }

  private serverFor({ uri }: vscode.TextDocument): Server | Standing {
    // Trust is given to folders, so a stray file from elsewhere must not bring its own config and program.
    const folder = uri.scheme === "file" ? vscode.workspace.getWorkspaceFolder(uri) : undefined;
    const config = folder && findConfig(projectFolders(uri.fsPath, folder.uri.fsPath));
    if (!folder || !config) return { kind: "unconfigured" };
    if (!vscode.workspace.isTrusted) return { kind: "untrusted" };
    const setting = String(vscode.workspace.getConfiguration("dotfmt", uri).get("path") ?? "");
    const program = findProgram(uri.fsPath, folder.uri.fsPath, setting, process.env);
    if (!program) return { kind: "missing", config, setting };
    const key = `${folder.uri.fsPath}\0${program.path}`;
    try {
      const server = this.running.get(key) ?? new Server(program, folder, this.log, this.onChange);
      this.running.set(key, server);
      return server;
    } catch (error) {
      // Node refuses some programs at once, such as a batch file.
      return { kind: "stopped", message: `${program.path}: ${String(error)}` };
    }
  }
}
