// VS Code redraws a code lens only after half a second without a keystroke, whatever a provider
// does. A decoration is drawn at once, so one covers the verdict's lens for as long as that is wrong.

import * as vscode from "vscode";

import type { Status } from "./protocol";
import type { Server } from "./server";

/** By then the lens has caught up. */
const PAUSE_MS = 1500;

/** The API has no field for a position, and passes this one on as CSS. */
const OVER_THE_LENS = `none; position: absolute; z-index: 10; bottom: 100%; left: 0; width: 100vw;
  white-space: pre; pointer-events: none;
  font-family: var(--vscode-editorCodeLens-fontFamily, system-ui);
  font-size: var(--vscode-editorCodeLens-fontSize);
  line-height: var(--vscode-editorCodeLens-lineHeight)`;

export class LensCover {
  private readonly cover = vscode.window.createTextEditorDecorationType({
    before: {
      color: new vscode.ThemeColor("editorCodeLens.foreground"),
      backgroundColor: new vscode.ThemeColor("editor.background"),
      textDecoration: OVER_THE_LENS,
    },
  });
  /** By URI: the last verdict. */
  private readonly summaries = new Map<string, string>();
  private readonly subscriptions: vscode.Disposable;
  private pause: NodeJS.Timeout | undefined;

  constructor(server: Server) {
    this.subscriptions = vscode.Disposable.from(
      this.cover,
      server.onStatus((status) => {
        if (status.verdict !== "checking") this.record(status);
      }),
      vscode.workspace.onDidChangeTextDocument(() => this.pause?.refresh()),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.summaries.delete(uri.toString())),
    );
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.subscriptions.dispose();
  }

  private record({ uri, summary }: Status): void {
    const before = this.summaries.get(uri) ?? summary;
    this.summaries.set(uri, summary);
    if (summary === before) return;
    const renderOptions = { before: { contentText: summary } };
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const hasLenses = vscode.workspace.getConfiguration("editor", document).get("codeLens");
      if (hasLenses && document.uri.toString() === uri) {
        editor.setDecorations(this.cover, [{ range: new vscode.Range(0, 0, 0, 0), renderOptions }]);
      }
    }
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(this.cover, []);
    }, PAUSE_MS);
  }
}
