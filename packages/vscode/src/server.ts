import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { type Claim, CLAIM_REQUEST } from "@dotfmt/lsp/claim";
import * as vscode from "vscode";
import * as lsp from "vscode-languageserver-protocol/node";
import type { Program } from "./locate.ts";

/** `older` is a server from before the claim request. */
export type Answer = Claim | { readonly kind: "older" } | { readonly kind: "stopped"; readonly message: string };

const identify = ({ uri }: vscode.TextDocument): lsp.TextDocumentIdentifier => ({ uri: uri.toString() });

const toRange = ({ start, end }: lsp.Range): vscode.Range =>
  new vscode.Range(start.line, start.character, end.line, end.character);

const fromRange = ({ start, end }: vscode.Range): lsp.Range =>
  lsp.Range.create(start.line, start.character, end.line, end.character);

function toDiagnostic({ range, message, severity = 1 }: lsp.Diagnostic): vscode.Diagnostic {
  const text = typeof message === "string" ? message : message.value;
  return Object.assign(new vscode.Diagnostic(toRange(range), text, severity - 1), { source: "dotfmt" });
}

/**
 * One `dotfmt --lsp`, and the documents that were handed to it. VS Code's own client library picks documents by
 * language or glob, whereas here the config picks them, one by one.
 */
export class Server {
  readonly program: Program;
  version = "";
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly connection: lsp.ProtocolConnection;
  private readonly ready: Promise<void>;
  private readonly opened = new Set<vscode.TextDocument>();
  private readonly diagnostics = vscode.languages.createDiagnosticCollection("dotfmt");
  private readonly watchers: vscode.Disposable[] = [];
  private readonly log: vscode.OutputChannel;
  private stopReason: string | undefined;

  /** `onChange` is called when a claim may have changed. */
  constructor(program: Program, folder: vscode.WorkspaceFolder, log: vscode.OutputChannel, onChange: () => void) {
    this.program = program;
    this.log = log;
    log.appendLine(`Starting ${program.command.join(" ")} --lsp in ${folder.uri.fsPath}`);
    const [command, ...args] = program.command;
    const options = { cwd: folder.uri.fsPath, env: { ...process.env, ...program.env }, windowsHide: true };
    const child = (this.child = spawn(command, [...args, "--lsp"], options));
    const connection = (this.connection = lsp.createProtocolConnection(child.stdout, child.stdin));
    const stopped = (reason: string): void => {
      this.stop(reason);
      onChange();
    };
    child.stderr.setEncoding("utf8").on("data", (text: string) => log.append(text));
    child.on("error", (error) => stopped(error.message));
    child.on("close", (status, signal) => stopped(`it ended with ${signal ?? `status ${status}`}`));

    connection.onNotification(lsp.LogMessageNotification.type, ({ message }) => log.appendLine(message));
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) =>
      this.diagnostics.set(vscode.Uri.parse(uri), diagnostics.map(toDiagnostic)),
    );
    connection.onRequest(lsp.RegistrationRequest.type, ({ registrations }) => {
      for (const { registerOptions } of registrations)
        for (const { globPattern } of registerOptions?.watchers ?? []) this.watch(globPattern, onChange);
    });
    connection.listen();
    // A server that fails to start also ends, and that is reported.
    this.ready = this.initialize(folder).catch(() => {});
  }

  open(document: vscode.TextDocument): void {
    if (this.opened.has(document)) return;
    this.opened.add(document);
    const { languageId, version } = document;
    const textDocument = { ...identify(document), languageId, version, text: document.getText() };
    this.notify(lsp.DidOpenTextDocumentNotification.type, { textDocument });
  }

  change({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (!this.opened.has(document) || contentChanges.length === 0) return;
    this.notify(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { ...identify(document), version: document.version },
      // The whole text, since the changes do not tell of a switch of line endings.
      contentChanges: [{ text: document.getText() }],
    });
  }

  saved(document: vscode.TextDocument): void {
    if (this.opened.has(document))
      this.notify(lsp.DidSaveTextDocumentNotification.type, { textDocument: identify(document) });
  }

  close(document: vscode.TextDocument): void {
    if (this.opened.delete(document))
      this.notify(lsp.DidCloseTextDocumentNotification.type, { textDocument: identify(document) });
  }

  async claim(document: vscode.TextDocument): Promise<Answer> {
    await this.ready;
    try {
      return await this.connection.sendRequest<Claim>(CLAIM_REQUEST, identify(document));
    } catch (error) {
      if (error instanceof lsp.ResponseError && error.code === lsp.ErrorCodes.MethodNotFound) return { kind: "older" };
      return { kind: "stopped", message: this.stopReason ?? String(error) };
    }
  }

  async format(document: vscode.TextDocument, range?: vscode.Range): Promise<vscode.TextEdit[]> {
    await this.ready;
    const params = { textDocument: identify(document), options: { tabSize: 2, insertSpaces: true } };
    const edits = await (range
      ? this.connection.sendRequest(lsp.DocumentRangeFormattingRequest.type, { ...params, range: fromRange(range) })
      : this.connection.sendRequest(lsp.DocumentFormattingRequest.type, params));
    return (edits ?? []).map((edit) => vscode.TextEdit.replace(toRange(edit.range), edit.newText));
  }

  stop(reason: string): void {
    if (this.stopReason !== undefined) return;
    this.stopReason = reason;
    this.log.appendLine(`Stopped ${this.program.path}: ${reason}`);
    for (const part of [this.connection, this.diagnostics, ...this.watchers]) part.dispose();
    this.child.kill();
  }

  private async initialize({ name, uri }: vscode.WorkspaceFolder): Promise<void> {
    const { serverInfo } = await this.connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: [{ name, uri: uri.toString() }],
      capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
    });
    this.version = serverInfo?.version ?? "";
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
  }

  /** Messages keep their order, since all wait for the same promise. A stopped server needs none. */
  private notify({ method }: { readonly method: string }, params: object): void {
    this.ready.then(() => this.connection.sendNotification(method, params)).catch(() => {});
  }

  private watch(glob: string, onChange: () => void): void {
    const watcher = vscode.workspace.createFileSystemWatcher(glob);
    const report = (type: lsp.FileChangeType) => (uri: vscode.Uri) => {
      this.notify(lsp.DidChangeWatchedFilesNotification.type, { changes: [{ uri: uri.toString(), type }] });
      onChange();
    };
    watcher.onDidCreate(report(lsp.FileChangeType.Created));
    watcher.onDidChange(report(lsp.FileChangeType.Changed));
    watcher.onDidDelete(report(lsp.FileChangeType.Deleted));
    this.watchers.push(watcher);
  }
}
