// The panel that draws a trace, and draws it again as the document changes.

import * as path from "node:path";
import * as vscode from "vscode";

import type { TraceQuery } from "./protocol";
import { messageOf, type Server } from "./server";
import { messagePage, type Style, tracePage } from "./trace-page";

/** What the panel shows a trace of: a whole document, or what is at an offset in it. */
interface Subject {
  document: vscode.TextDocument;
  offset: number | undefined;
}

export class TracePanel {
  private panel: vscode.WebviewPanel | undefined;
  private subject: Subject | undefined;
  private latestDrawing = 0;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly mediaFolder: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      server.onStatus(({ uri, verdict }) => {
        if (verdict !== "checking" && uri === this.subject?.document.uri.toString()) {
          void this.draw();
        }
      }),
      vscode.workspace.onDidChangeTextDocument((event) => {
        this.followEdit(event);
      }),
    );
  }

  async show(document: vscode.TextDocument, position?: vscode.Position): Promise<void> {
    this.subject = { document, offset: position && document.offsetAt(position) };
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.createPanel();
    await this.draw();
  }

  dispose(): void {
    this.panel?.dispose();
    this.subscriptions.dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "ltlf-lint.trace",
      "Trace",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: false, localResourceRoots: [this.mediaFolder] },
    );
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.subject = undefined;
    });
    return panel;
  }

  private followEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const subject = this.subject;
    if (subject?.document !== document || subject.offset === undefined) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      if (rangeOffset + rangeLength <= subject.offset) subject.offset += text.length - rangeLength;
      else subject.offset = Math.min(subject.offset, rangeOffset);
    }
  }

  private async draw(): Promise<void> {
    const { panel, subject } = this;
    if (panel === undefined || subject === undefined) return;
    const drawing = ++this.latestDrawing;
    const html = await this.render(subject, this.styleFor(panel.webview));
    if (drawing === this.latestDrawing && panel === this.panel) panel.webview.html = html;
  }

  private async render({ document, offset }: Subject, style: Style): Promise<string> {
    const fileName = path.basename(document.fileName);
    const query: TraceQuery = { uri: document.uri.toString() };
    if (offset !== undefined) {
      const { line, character } = document.positionAt(offset);
      query.position = { line, character };
    }
    try {
      const trace = await this.server.trace(query);
      if (trace) return tracePage(style, fileName, trace);
      return messagePage(style, fileName, "There is no trace to show. The Problems view says why.");
    } catch (error) {
      return messagePage(style, fileName, messageOf(error));
    }
  }

  private styleFor(webview: vscode.Webview): Style {
    const sheet = vscode.Uri.joinPath(this.mediaFolder, "trace.css");
    return { uri: webview.asWebviewUri(sheet).toString(), source: webview.cspSource };
  }
}
