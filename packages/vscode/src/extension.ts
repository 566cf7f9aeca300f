import * as vscode from "vscode";
import { isFormattable, Servers, type Standing } from "./servers.ts";
import { ON_SAVE, Status } from "./status.ts";

const { commands, languages, window, workspace } = vscode;
const SAVE_ACTION = vscode.CodeActionKind.Empty.append(ON_SAVE);
// An install or a checkout changes many files at once.
const SETTLING_MS = 100;

/** Matches one file, whatever marks of a glob its path has. */
const selectorOf = ({ uri }: vscode.TextDocument): vscode.DocumentFilter => ({
  scheme: uri.scheme,
  pattern: new vscode.RelativePattern(
    vscode.Uri.joinPath(uri, ".."),
    uri.path.slice(uri.path.lastIndexOf("/") + 1).replace(/[[\]{}*?]/g, "?"),
  ),
});

class Extension {
  private readonly log = window.createOutputChannel("dotfmt");
  private readonly status = new Status();
  private readonly servers = new Servers(this.log, () => this.refreshSoon());
  private readonly standings = new Map<vscode.TextDocument, Standing>();
  /** One for each claimed document, so that dotfmt is no rival to the formatters of other files. */
  private readonly formatters = new Map<vscode.TextDocument, vscode.Disposable>();
  private pendingRefresh: NodeJS.Timeout | undefined;

  start(): vscode.Disposable[] {
    this.refreshSoon();
    return [
      commands.registerCommand("dotfmt.restart", () => this.restart()),
      commands.registerCommand("dotfmt.showLog", () => this.log.show(true)),
      languages.registerCodeActionsProvider(
        { scheme: "file" },
        { provideCodeActions: (document, _range, { only }) => this.actionsOnSave(document, only) },
        { providedCodeActionKinds: [SAVE_ACTION] },
      ),
      languages.onDidChangeDiagnostics(() => this.showStatus()),
      window.onDidChangeActiveTextEditor(() => this.refreshSoon()),
      window.onDidChangeWindowState(({ focused }) => focused && this.refreshSoon()),
      workspace.onDidGrantWorkspaceTrust(() => this.refreshSoon()),
      workspace.onDidChangeWorkspaceFolders(() => this.restart()),
      workspace.onDidChangeConfiguration((event) =>
        event.affectsConfiguration("dotfmt") ? this.restart() : this.showStatus(),
      ),
      workspace.onDidChangeTextDocument((event) => this.servers.all.forEach((server) => server.change(event))),
      workspace.onDidSaveTextDocument((document) => {
        for (const server of this.servers.all) server.saved(document);
        this.refreshSoon();
      }),
      workspace.onDidCloseTextDocument((document) => this.forget(document)),
      this,
    ];
  }

  dispose(): void {
    clearTimeout(this.pendingRefresh);
    this.servers.stop("the editor is closing");
    for (const part of [...this.formatters.values(), this.status, this.log]) part.dispose();
  }

  private restart(): void {
    this.servers.stop("restarting");
    this.refreshSoon();
  }

  private refreshSoon(): void {
    clearTimeout(this.pendingRefresh);
    this.pendingRefresh = setTimeout(() => {
      this.showStatus();
      for (const { document } of window.visibleTextEditors) void this.refresh(document);
    }, SETTLING_MS);
  }

  private async refresh(document: vscode.TextDocument): Promise<Standing> {
    const standing = await this.servers.place(document);
    if (document.isClosed) return standing;
    this.standings.set(document, standing);
    if (!isFormattable(standing)) this.withdrawFormatter(document);
    else if (!this.formatters.has(document)) this.formatters.set(document, this.offerFormatter(document));
    this.showStatus();
    return standing;
  }

  private offerFormatter(claimed: vscode.TextDocument): vscode.Disposable {
    const format = (document: vscode.TextDocument, range?: vscode.Range): Promise<vscode.TextEdit[]> | undefined =>
      this.standings.get(document)?.server?.format(document, range);
    return vscode.Disposable.from(
      languages.registerDocumentFormattingEditProvider(selectorOf(claimed), {
        provideDocumentFormattingEdits: (document) => format(document),
      }),
      languages.registerDocumentRangeFormattingEditProvider(selectorOf(claimed), {
        provideDocumentRangeFormattingEdits: format,
      }),
    );
  }

  private withdrawFormatter(document: vscode.TextDocument): void {
    this.formatters.get(document)?.dispose();
    this.formatters.delete(document);
  }

  /**
   * Saving goes through a code action. `editor.formatOnSave` picks a formatter by language, not by file, and
   * `onWillSaveTextDocument` gives up after 1.5 seconds, which an outside program may need.
   */
  private async actionsOnSave(
    document: vscode.TextDocument,
    only?: vscode.CodeActionKind,
  ): Promise<vscode.CodeAction[]> {
    if (!only?.contains(SAVE_ACTION)) return [];
    const { kind, server } = await this.refresh(document);
    if (kind !== "input" || !server) return [];
    const { version } = document;
    const edits = await server.format(document);
    if (edits.length === 0 || document.version !== version) return [];
    const action = new vscode.CodeAction("Format with dotfmt", SAVE_ACTION);
    action.edit = new vscode.WorkspaceEdit();
    action.edit.set(document.uri, edits);
    return [action];
  }

  private showStatus(): void {
    const document = window.activeTextEditor?.document;
    const standing = document && this.standings.get(document);
    if (document && standing) this.status.show(document, standing);
    else this.status.hide();
  }

  private forget(document: vscode.TextDocument): void {
    for (const server of this.servers.all) server.close(document);
    this.standings.delete(document);
    this.withdrawFormatter(document);
    // A change of language closes the document and opens it again.
    this.refreshSoon();
  }
}

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(...new Extension().start());
}
