// The verdict on the active document, in the status bar.

import * as vscode from "vscode";

import type { Models } from "./models";
import type { Status, Verdict } from "./protocol";
import type { Server } from "./server";

interface Look {
  icon: string;
  tooltip: string;
  command: string;
  background?: "error" | "warning";
}

const PROBLEMS = "workbench.actions.view.problems";
const LOOKS: Record<Verdict | "failing" | "stopped", Look> = {
  checking: { icon: "sync~spin", tooltip: "Show the log", command: "ltlf-lint.showLog" },
  sat: { icon: "check", tooltip: "Try it in the simulator", command: "ltlf-lint.showTrace" },
  unsat: { icon: "error", tooltip: "Show the conflicts", command: PROBLEMS, background: "error" },
  failing: { icon: "error", tooltip: "Show what fails", command: PROBLEMS, background: "error" },
  invalid: { icon: "warning", tooltip: "Show the syntax errors", command: PROBLEMS },
  unknown: { icon: "question", tooltip: "Show why", command: PROBLEMS, background: "warning" },
  stopped: {
    icon: "debug-disconnect",
    tooltip: "Start the server",
    command: "ltlf-lint.restartServer",
    background: "warning",
  },
};

/** Most checks end sooner, and a spinner on every keystroke would flicker. */
const SPINNER_DELAY_MS = 300;

export class StatusBar {
  private readonly item = vscode.window.createStatusBarItem("verdict");
  private readonly statuses = new Map<string, Status>();
  private readonly subscriptions: vscode.Disposable;
  private running = true;
  private spinnerTimer: NodeJS.Timeout | undefined;

  constructor(
    server: Server,
    private readonly models: Models,
  ) {
    this.item.name = "ltlf-lint Verdict";
    this.subscriptions = vscode.Disposable.from(
      this.item,
      server.onStatus((status) => {
        this.record(status);
      }),
      server.onRunningChange((running) => {
        this.running = running;
        if (!running) this.statuses.clear();
        this.draw();
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.draw();
      }),
      // A change of language closes the document and opens it again.
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.statuses.delete(document.uri.toString());
        this.draw();
      }),
      vscode.workspace.onDidOpenTextDocument(() => {
        this.draw();
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.spinnerTimer);
    this.subscriptions.dispose();
  }

  private record(status: Status): void {
    this.statuses.set(status.uri, status);
    if (status.uri !== this.activeDocument()?.uri.toString()) return;
    if (status.verdict === "checking") {
      this.spinnerTimer ??= setTimeout(() => {
        this.draw();
      }, SPINNER_DELAY_MS);
    } else {
      this.draw();
    }
  }

  private draw(): void {
    clearTimeout(this.spinnerTimer);
    this.spinnerTimer = undefined;
    const document = this.activeDocument();
    void vscode.commands.executeCommand("setContext", "ltlf-lint.served", document !== undefined);
    const status = document && this.statuses.get(document.uri.toString());
    if (status) this.show(lookOf(status), status.summary);
    else if (document && !this.running) this.show(LOOKS.stopped, "ltlf-lint is not running");
    else this.item.hide();
  }

  private activeDocument(): vscode.TextDocument | undefined {
    const document = vscode.window.activeTextEditor?.document;
    return document && this.models.serves(document) ? document : undefined;
  }

  private show(look: Look, summary: string): void {
    this.item.text = `$(${look.icon}) ${summary}`;
    this.item.tooltip = `ltlf-lint: ${look.tooltip}`;
    this.item.command = look.command;
    this.item.backgroundColor =
      look.background && new vscode.ThemeColor(`statusBarItem.${look.background}Background`);
    this.item.show();
  }
}

function lookOf({ verdict, forcedConflicts, failedTests, refusal }: Status): Look {
  if (refusal) return { icon: "circle-slash", tooltip: refusal, command: "ltlf-lint.showLog" };
  if (failedTests && verdict === "sat" && !forcedConflicts) return LOOKS.failing;
  return LOOKS[forcedConflicts ? "unsat" : verdict];
}
