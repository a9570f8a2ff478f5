// Highlighting. For .ltlf and .decl it is the server's semantic tokens, so no word is listed here.

import { json } from "@codemirror/lang-json";
import { xml } from "@codemirror/lang-xml";
import { syntaxHighlighting } from "@codemirror/language";
import { LSPPlugin } from "@codemirror/lsp-client";
import { type Extension, Prec, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { SemanticTokens, SemanticTokensParams } from "vscode-languageserver-protocol";

import { offsetOf } from "./places";

const NUMBERS_PER_TOKEN = 5;

const recolour = StateEffect.define<DecorationSet>();

const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects, changes }) =>
    effects.find((effect) => effect.is(recolour))?.value ?? before.map(changes),
  // Innermost, so that they do not cut an underline into pieces.
  provide: (field) => Prec.highest(EditorView.decorations.from(field)),
});

function decorate(text: Text, data: number[], types: string[]): DecorationSet {
  const marks = types.map((type) => Decoration.mark({ class: `tok-${type}` }));
  const ranges = [];
  let [line, character] = [0, 0];
  for (let at = 0; at < data.length; at += NUMBERS_PER_TOKEN) {
    const [down = 0, along = 0, length = 0, type = 0] = data.slice(at, at + NUMBERS_PER_TOKEN);
    line += down;
    character = down ? along : character + along;
    const from = offsetOf(text, { line, character });
    const mark = marks[type];
    if (mark) ranges.push(mark.range(from, from + length));
  }
  return Decoration.set(ranges);
}

/** Has one request open at a time, until an answer is for the text as it is. */
class Colourer {
  private isAsking = false;
  private isGone = false;

  constructor(private readonly view: EditorView) {
    this.update({ docChanged: true });
  }

  update({ docChanged }: { docChanged: boolean }): void {
    if (!docChanged || this.isAsking) return;
    this.isAsking = true;
    queueMicrotask(() => void this.ask());
  }

  destroy(): void {
    this.isGone = true;
  }

  private async ask(): Promise<void> {
    const { doc } = this.view.state;
    const plugin = LSPPlugin.get(this.view);
    const tokens = await plugin?.client
      .request<SemanticTokensParams, SemanticTokens | null>("textDocument/semanticTokens/full", {
        textDocument: { uri: plugin.uri },
      })
      .catch(() => null);
    if (this.isGone) return;
    if (doc !== this.view.state.doc) return this.ask();
    this.isAsking = false;
    const types = plugin?.client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes;
    this.view.dispatch({ effects: recolour.of(decorate(doc, tokens?.data ?? [], types ?? [])) });
  }
}

export function coloursFor(name: string): Extension {
  if (/\.json$/i.test(name)) return [json(), syntaxHighlighting(classHighlighter)];
  if (/\.xml$/i.test(name)) return [xml(), syntaxHighlighting(classHighlighter)];
  return [colours, ViewPlugin.fromClass(Colourer)];
}
