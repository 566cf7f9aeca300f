import type { Diagnostic } from "@dotfmt/core";
import type { ProjectOptions, RunOptions } from "@dotfmt/host";
import { offsetAt } from "@dotfmt/plugin";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Claim, CLAIM_REQUEST } from "./claim.ts";
import { findEdits } from "./edits.ts";
import { editsForRange } from "./range.ts";
import { type Formatted, Workspace } from "./workspace.ts";

export interface ServerOptions {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  readonly version: string;
  readonly project: ProjectOptions;
  readonly run: RunOptions;
}

// Text in the middle of being typed rarely parses.
const TYPING_PAUSE_MS = 250;
const CONFIG_FILES = "**/{.formatter,.formatter.*,.editorconfig,package.json}";
const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  note: lsp.DiagnosticSeverity.Hint,
};

function toProtocol({ severity, message, located, ...position }: Diagnostic, document: TextDocument): lsp.Diagnostic {
  const text = document.getText();
  const start = offsetAt(text, position);
  const length = located ? (/^(?:\w+|.)/u.exec(text.slice(start, start + 80))?.[0].length ?? 0) : 0;
  const range = { start: document.positionAt(start), end: document.positionAt(start + length) };
  return { range, severity: SEVERITIES[severity], source: "dotfmt", message };
}

class Server {
  private readonly connection: lsp.Connection;
  private readonly documents = new lsp.TextDocuments(TextDocument);
  private readonly workspace: Workspace;
  private readonly pendingChecks = new Map<string, NodeJS.Timeout>();
  private readonly watchedGlobs = new Set<string>();
  private client: lsp.ClientCapabilities = {};

  constructor({ input, output, version, project, run }: ServerOptions) {
    const connection = (this.connection = lsp.createConnection(input, output));
    const { documents } = this;
    this.workspace = new Workspace(project, run, (names) => this.watch(names.map((name) => `**/${name}`)));
    connection.onInitialize((params) => ({ ...this.initialize(params), serverInfo: { name: "dotfmt", version } }));
    connection.onInitialized(() => this.subscribe());
    connection.onDocumentFormatting(({ textDocument }) => this.format(textDocument.uri));
    connection.onDocumentRangeFormatting(({ textDocument, range }) => this.format(textDocument.uri, range));
    connection.onRequest<Claim, void>(CLAIM_REQUEST, ({ uri }: lsp.TextDocumentIdentifier) =>
      this.workspace.claim(uri),
    );
    connection.onDidChangeWatchedFiles(() => this.checkAll());
    documents.onDidChangeContent(({ document }) => this.checkSoon(document.uri));
    // The saved file may be a config, a plugin or a project file.
    documents.onDidSave(() => this.checkAll());
    documents.onDidClose(({ document: { uri } }) => {
      this.workspace.forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  listen(): void {
    this.documents.listen(this.connection);
    this.connection.listen();
  }

  private initialize({ capabilities, workspaceFolders, rootUri }: lsp.InitializeParams): lsp.InitializeResult {
    this.client = capabilities;
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? [rootUri])
      if (uri) this.workspace.folders.add(uri);
    return {
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  }

  private subscribe(): void {
    const { connection, workspace } = this;
    connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      for (const { uri } of event.removed) workspace.folders.delete(uri);
      for (const { uri } of event.added) workspace.folders.add(uri);
      this.checkAll();
    });
    this.watch([CONFIG_FILES]);
  }

  /** These events only refresh diagnostics, so a refusal does no harm: every request looks at the files itself. */
  private watch(globs: readonly string[]): void {
    const watchers = globs.filter((glob) => !this.watchedGlobs.has(glob)).map((globPattern) => ({ globPattern }));
    if (watchers.length === 0 || !this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    for (const glob of globs) this.watchedGlobs.add(glob);
    this.connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  }

  private checkAll(): void {
    for (const uri of this.documents.keys()) this.checkSoon(uri);
  }

  private checkSoon(uri: string): void {
    clearTimeout(this.pendingChecks.get(uri));
    const check = (): void => void this.check(uri).catch((error) => this.connection.console.error(String(error)));
    this.pendingChecks.set(uri, setTimeout(check, TYPING_PAUSE_MS));
  }

  /** Formats a document and publishes its problems. Undefined where it was closed or edited in the meantime. */
  private async check(uri: string): Promise<Formatted | undefined> {
    clearTimeout(this.pendingChecks.get(uri));
    this.pendingChecks.delete(uri);
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const text = document.getText();
    const formatted = await this.workspace.format(uri, text);
    if (this.documents.get(uri)?.getText() !== text) return undefined;
    const diagnostics = formatted.diagnostics.map((diagnostic) => toProtocol(diagnostic, document));
    void this.connection.sendDiagnostics({ uri, version: document.version, diagnostics });
    return formatted;
  }

  private async format(uri: string, range?: lsp.Range): Promise<lsp.TextEdit[] | null> {
    const document = this.documents.get(uri);
    if (!document) return null;
    const text = document.getText();
    const output = (await this.check(uri))?.output;
    if (output === undefined) return null;
    let edits = findEdits(text, output);
    if (range) {
      // Both texts are then proved equivalent to the same output, and so to each other.
      const isSafe = async (partial: string): Promise<boolean> =>
        (await this.workspace.format(uri, partial)).output === output;
      edits = await editsForRange(text, edits, [document.offsetAt(range.start), document.offsetAt(range.end)], isSafe);
    }
    if (document.getText() !== text) return null;
    return edits.map(({ start, end, text: newText }) => ({
      range: { start: document.positionAt(start), end: document.positionAt(end) },
      newText,
    }));
  }
}

/** Speaks the Language Server Protocol, and ends the process when the client exits. */
export function serve(options: ServerOptions): void {
  new Server(options).listen();
}
