// The page's state, and all that its buttons do.

import { formatDocument } from "@codemirror/lsp-client";
import type { Position } from "vscode-languageserver-protocol";

import { Check } from "./check";
import { readFile, saveFile } from "./files/disk";
import { fileIn, forgetLink, linkTo } from "./files/link";
import { type Entry, Shelf } from "./files/shelf";
import { Simulator } from "./simulator";

export type Tab = "Findings" | "Simulator";

export interface Notice {
  text: string;
  isError?: boolean;
  link?: string;
  undo?: () => void;
}

export class Playground {
  readonly shelf = new Shelf();
  readonly check: Check;
  readonly simulator: Simulator;
  file = this.shelf.lastChosen();
  tab: Tab = "Findings";
  notice: Notice | undefined;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly redraw: () => void,
  ) {
    this.check = new Check(module, { edited: this.keepEdit.bind(this), redraw });
    this.simulator = new Simulator(this.check);
    this.check.open(this.file);
  }

  announce(notice?: Notice): void {
    this.notice = notice;
    this.redraw();
  }

  choose(entry: Entry): void {
    forgetLink();
    this.show(entry);
  }

  create(extension: string): void {
    this.choose(this.shelf.add({ name: `untitled.${extension}`, text: "" }));
    this.check.editor.view.focus();
  }

  remove(): void {
    const removed = this.file;
    this.shelf.remove(removed);
    this.choose(this.shelf.own[0] ?? this.shelf.lastChosen());
    const undo = (): void => {
      this.choose(this.shelf.add(removed));
    };
    this.announce({ text: `Removed \`${removed.name}\` from this browser.`, undo });
  }

  open(file: File): void {
    this.attempt(async () => {
      this.choose(this.shelf.add(await readFile(this.module, file)));
    });
  }

  followLink(): void {
    this.attempt(async () => {
      if (location.hash) this.show(this.shelf.add(await fileIn(location.hash)));
    });
  }

  save(): void {
    this.attempt(async () => {
      if (await saveFile(this.module, this.file)) return;
      this.announce({ text: "Saved as UTF-8, since Windows-1252 lacks some of its characters." });
    });
  }

  share(): void {
    this.attempt(async () => {
      const link = await linkTo(this.file);
      let lead = "Link copied.";
      try {
        await navigator.clipboard.writeText(link);
      } catch {
        lead = "Copy this link.";
      }
      this.announce({ text: `${lead} It holds the text itself, as it is now.`, link });
    });
  }

  format(): void {
    if (this.check.status?.verdict === "invalid") {
      this.announce({ text: "A file with syntax errors is not formatted.", isError: true });
    } else {
      formatDocument(this.check.editor.view);
    }
  }

  /** With a position, the simulator shows the trace of the finding there. */
  turnTo(tab: Tab, position?: Position): void {
    this.tab = tab;
    if (tab === "Simulator") this.simulator.show(this.file.name, position);
    this.redraw();
  }

  private show(entry: Entry): void {
    this.shelf.choose((this.file = entry));
    this.notice = undefined;
    this.check.open(entry);
    this.turnTo(this.tab);
  }

  private keepEdit(): void {
    this.shelf.choose((this.file = this.shelf.change(this.file, this.check.editor.text)));
    forgetLink();
    this.simulator.followEdit(this.tab === "Simulator");
    this.announce();
  }

  private attempt(action: () => Promise<void>): void {
    action().catch((error: unknown) => {
      this.announce({ text: (error as Error).message, isError: true });
    });
  }
}
