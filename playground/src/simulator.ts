// The host that the extension's simulator needs.

import type { Position } from "vscode-languageserver-protocol";

import type { News } from "../../editors/vscode/page/simulation";
import { mountSimulator } from "../../editors/vscode/page/simulator";
import type { Check } from "./check";

import "../../editors/vscode/page/simulator.css";

export class Simulator {
  readonly element = document.createElement("div");
  private readonly tell: (news: News) => void;
  private uri: string | undefined;
  /** Of the finding whose trace was asked for, until the next edit. */
  private position: Position | undefined;

  constructor(private readonly check: Check) {
    this.tell = mountSimulator(this.element, {
      simulate: (uri, query) =>
        check.execute("ltlf-lint.simulate", { ...query, uri, position: this.position }),
      save: (uri, scenario) => check.execute("ltlf-lint.saveScenario", { ...scenario, uri }),
      reveal: (_, range) => {
        check.editor.select(range);
        return Promise.resolve();
      },
    });
  }

  /** Keeps the trace that the file has, unless a position chooses another. */
  show(name: string, position?: Position): void {
    const { uri } = this.check.editor;
    if (this.uri !== uri) {
      if (this.uri !== undefined) this.tell({ kind: "closed", uri: this.uri });
      this.position = undefined;
    }
    this.uri = uri;
    this.position = position ?? this.position;
    this.tell({ kind: "show", uri, name, anew: position !== undefined });
  }

  followEdit(isShown: boolean): void {
    this.position = undefined;
    if (isShown) this.tell({ kind: "changed", uri: this.check.editor.uri });
  }
}
