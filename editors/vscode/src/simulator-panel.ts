// The panel that holds the simulator's page. It follows the active file, and passes the page's
// requests on to the server.

import * as path from "node:path";
import * as vscode from "vscode";

import type { Call, ToHost, ToPage } from "../page/messages";
import type { Query, Range } from "../page/simulation";
import { messageOf } from "./errors";
import type { Models } from "./models";
import { SAVE_COMMAND, SIMULATE_COMMAND } from "./protocol";
import type { Server } from "./server";

/** What an example is to be of: a whole document, or what is at an offset in it. */
interface Subject {
  document: vscode.TextDocument;
  offset?: number;
}

export class SimulatorPanel {
  private panel: vscode.WebviewPanel | undefined;
  private shown: vscode.TextDocument | undefined;
  private readonly subjects = new Map<string, Subject>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    models: Models,
    private readonly mediaFolder: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      server.onStatus(({ uri }) => {
        this.tell({ kind: "changed", uri });
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        const document = editor?.document;
        if (this.panel && document && document !== this.shown && models.serves(document)) {
          this.turnTo(document, false);
        }
      }),
      vscode.workspace.onDidChangeTextDocument((event) => {
        this.followEdit(event);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        const uri = document.uri.toString();
        if (document === this.shown) this.shown = undefined;
        if (this.subjects.delete(uri)) this.tell({ kind: "closed", uri });
      }),
    );
  }

  /** Starts on an example, and leaves the focus in the editor. */
  show(document: vscode.TextDocument, position?: vscode.Position): void {
    const offset = position && document.offsetAt(position);
    this.subjects.set(document.uri.toString(), { document, offset });
    this.bringForward(true);
    this.turnTo(document, true);
  }

  /** Keeps the trace that the document has. */
  focus(document: vscode.TextDocument | undefined): void {
    this.bringForward(false);
    if (document) this.turnTo(document, false);
  }

  dispose(): void {
    this.panel?.dispose();
    this.subscriptions.dispose();
  }

  private tell(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  private turnTo(document: vscode.TextDocument, anew: boolean): void {
    const uri = document.uri.toString();
    if (!this.subjects.has(uri)) this.subjects.set(uri, { document });
    this.shown = document;
    this.tell({ kind: "show", uri, name: path.basename(document.fileName), anew });
  }

  private bringForward(preserveFocus: boolean): void {
    if (this.panel) this.panel.reveal(undefined, preserveFocus);
    else this.panel = this.createPanel(preserveFocus);
  }

  private createPanel(preserveFocus: boolean): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "ltlf-lint.trace",
      "Simulator",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus },
      {
        enableScripts: true,
        retainContextWhenHidden: true,
        localResourceRoots: [this.mediaFolder],
      },
    );
    panel.webview.onDidReceiveMessage((message: ToHost) => this.receive(message));
    panel.webview.html = this.pageFor(panel.webview);
    panel.onDidDispose(() => {
      this.panel = this.shown = undefined;
      this.subjects.clear();
    });
    return panel;
  }

  private pageFor(webview: vscode.Webview): string {
    const file = (name: string): string =>
      webview.asWebviewUri(vscode.Uri.joinPath(this.mediaFolder, name)).toString();
    const policy = `default-src 'none'; style-src ${webview.cspSource}; script-src ${webview.cspSource}`;
    return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>Simulator</title>
    <link rel="stylesheet" href="${file("simulator.css")}">
    <script defer src="${file("simulator.js")}"></script>
  </head>
  <body></body>
</html>`;
  }

  /** The page is ready again whenever VS Code has reloaded it, as after a move to another window. */
  private async receive(message: ToHost): Promise<void> {
    if (message.method === "ready") {
      if (this.shown) this.turnTo(this.shown, false);
      return;
    }
    const { panel } = this;
    const outcome = await this.answer(message).then(
      (result) => ({ result }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    if (panel === this.panel) this.tell({ kind: "reply", id: message.id, ...outcome });
  }

  private answer({ method, args }: Call): Promise<unknown> {
    if (method === "simulate") return this.simulate(...args);
    if (method === "reveal") return this.select(...args);
    return this.server.execute(SAVE_COMMAND, { ...args[1], uri: args[0] });
  }

  private simulate(uri: string, query: Query): Promise<unknown> {
    const { document, offset } = this.subjects.get(uri) ?? {};
    const at = offset === undefined ? undefined : document?.positionAt(offset);
    const position = at && { line: at.line, character: at.character };
    return this.server.execute(SIMULATE_COMMAND, { ...query, uri, position });
  }

  private async select(uri: string, { start, end }: Range): Promise<void> {
    const document = this.subjects.get(uri)?.document;
    if (document === undefined) return;
    const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
    await vscode.window.showTextDocument(document, {
      viewColumn: editor?.viewColumn ?? vscode.ViewColumn.One,
      selection: new vscode.Range(start.line, start.character, end.line, end.character),
    });
  }

  private followEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const subject = this.subjects.get(document.uri.toString());
    if (subject?.offset === undefined) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      if (rangeOffset + rangeLength <= subject.offset) subject.offset += text.length - rangeLength;
      else subject.offset = Math.min(subject.offset, rangeOffset);
    }
  }
}
