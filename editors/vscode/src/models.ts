// Declare models and FRET projects are JSON or XML, and so is much else. Only documents that look
// like one go to the server, and they keep their own language's colours, outline and formatter.

import * as vscode from "vscode";

import { LANGUAGES, selectorFor } from "./protocol";

const JSON_SIGNS = [
  [/"constraints"\s*:\s*\[/, /"template"\s*:\s*"/, /"parameters"\s*:\s*\[/],
  [/"reqid"\s*:/, /"fulltext"\s*:/],
];
/** By language: a model has all the signs of one list. */
const SIGNS: Record<string, RegExp[][]> = {
  json: JSON_SIGNS,
  jsonc: JSON_SIGNS,
  xml: [[/<model[\s>]/, /<assignment[\s>]/]],
};
export const CANDIDATES = selectorFor(Object.keys(SIGNS));
/** Searching a large file is not worth it for each keystroke. */
const PAUSE_MS = 1000;

/** A model stays one while it is open, whatever it looks like in the middle of an edit. */
export class Models {
  private readonly known = new Set<vscode.TextDocument>();
  private readonly discoveries = new vscode.EventEmitter<vscode.TextDocument>();
  readonly onDiscovery = this.discoveries.event;
  private readonly losses = new vscode.EventEmitter<vscode.TextDocument>();
  readonly onLoss = this.losses.event;
  private readonly edits = new vscode.EventEmitter<vscode.TextDocumentChangeEvent>();
  readonly onEdit = this.edits.event;
  private readonly subscriptions: vscode.Disposable;
  private pause: NodeJS.Timeout | undefined;

  constructor() {
    const consider = this.consider.bind(this);
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument(consider),
      vscode.workspace.onDidSaveTextDocument(consider),
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (this.known.has(event.document)) this.edits.fire(event);
        else this.considerAfterPause(event.document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (this.known.delete(document)) this.losses.fire(document);
      }),
    );
    vscode.workspace.textDocuments.forEach(consider);
  }

  all(): vscode.TextDocument[] {
    return [...this.known];
  }

  /** Whether the document is a model, or in one of our own languages. */
  serves(document: vscode.TextDocument): boolean {
    return this.known.has(document) || vscode.languages.match(selectorFor(LANGUAGES), document) > 0;
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.subscriptions.dispose();
  }

  private considerAfterPause(document: vscode.TextDocument): void {
    if (vscode.languages.match(CANDIDATES, document) === 0) return;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      if (!document.isClosed) this.consider(document);
    }, PAUSE_MS);
  }

  private consider(document: vscode.TextDocument): void {
    if (this.known.has(document) || vscode.languages.match(CANDIDATES, document) === 0) return;
    const text = document.getText();
    if (SIGNS[document.languageId]?.some((signs) => signs.every((sign) => sign.test(text)))) {
      this.known.add(document);
      this.discoveries.fire(document);
    }
  }
}
