// The text, in CodeMirror.

import { acceptCompletion, autocompletion, completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic as Underline, setDiagnostics } from "@codemirror/lint";
import * as lsp from "@codemirror/lsp-client";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import * as cm from "@codemirror/view";
import { h, render } from "preact";
import type { Diagnostic, Range, WorkspaceEdit } from "vscode-languageserver-protocol";

import { Prose } from "../../../editors/vscode/page/words";
import type { SpecFile } from "../files/file";
import { partsOf, severityOf } from "../findings";
import { coloursFor } from "./colours";
import { type Excerpt, excerptOf, spanOf } from "./places";

// Enter starts a new line even while names are offered, as in the extension.
const COMPLETION_KEYS = [
  ...completionKeymap.filter(({ key }) => key !== "Enter"),
  { key: "Tab", run: acceptCompletion },
];

const BASICS: Extension = [
  cm.lineNumbers(),
  cm.highlightSpecialChars(),
  cm.highlightActiveLineGutter(),
  cm.placeholder("Write one requirement on each line, such as\nanswered: G(request -> F reply)"),
  cm.EditorView.lineWrapping,
  cm.EditorView.contentAttributes.of({ "aria-label": "Specification" }),
  history(),
  bracketMatching(),
  autocompletion({ override: [lsp.serverCompletionSource], defaultKeymap: false, icons: false }),
  lsp.hoverTooltips(),
  cm.keymap.of([
    ...COMPLETION_KEYS,
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    ...lsp.formatKeymap,
    ...lsp.renameKeymap,
    ...lsp.jumpToDefinitionKeymap,
  ]),
];

export class Editor {
  readonly view = new cm.EditorView();
  uri = "";
  private opened = 0;

  constructor(
    private readonly client: lsp.LSPClient,
    private readonly onEdit: () => void,
  ) {}

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Whether a message of the server is about the text as it is now. */
  isCurrent({ uri, version }: { uri: string; version?: number }): boolean {
    return uri === this.uri && version === this.client.workspace.getFile(uri)?.version;
  }

  /** Each file gets a new URI, so that nothing about the one before can be taken for it. */
  open({ name, text }: SpecFile): void {
    this.uri = `file:///${++this.opened}/${encodeURIComponent(name)}`;
    const listener = cm.EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      this.client.sync();
      this.onEdit();
    });
    // The server knows no such language, and so goes by the extension.
    const server = this.client.plugin(this.uri, "specification");
    const extensions = [BASICS, server, coloursFor(name), listener];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  underline(diagnostics: Diagnostic[]): void {
    const { state } = this.view;
    const underlines = diagnostics.map((diagnostic): Underline => {
      const { message } = partsOf(diagnostic);
      const renderMessage = (): Node => {
        const element = document.createElement("span");
        render(h(Prose, { text: message }), element);
        return element;
      };
      const severity = severityOf(diagnostic);
      return { ...spanOf(state.doc, diagnostic.range), severity, message, renderMessage };
    });
    this.view.dispatch(setDiagnostics(state, underlines));
  }

  excerpt(range: Range): Excerpt {
    return excerptOf(this.view.state.doc, range);
  }

  select(range: Range): void {
    const { from, to } = spanOf(this.view.state.doc, range);
    const effects = cm.EditorView.scrollIntoView(from, { y: "nearest", yMargin: 60 });
    this.view.dispatch({ selection: { anchor: from, head: to }, effects });
    this.view.focus();
  }

  apply({ changes: byUri }: WorkspaceEdit): void {
    const changes = (byUri?.[this.uri] ?? []).map(({ range, newText }) => ({
      ...spanOf(this.view.state.doc, range),
      insert: newText,
    }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }
}
