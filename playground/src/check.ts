// What is known of the text in the editor. The findings come first, and their reasoning later.

import { LSPClient } from "@codemirror/lsp-client";
import type {
  CodeAction,
  CodeActionParams,
  PublishDiagnosticsParams,
} from "vscode-languageserver-protocol";

import type { Status } from "../../editors/vscode/src/protocol";
import { Editor } from "./editor/editor";
import { EXECUTE_COMMAND } from "./engine/server";
import { Servers } from "./engine/servers";
import { type Explanation, type Finding, findingsIn } from "./findings";

/** Most checks end sooner. Until then the old findings stay, so that the page does not flicker. */
const PATIENCE_MILLISECONDS = 200;
/** Reasoning can take a second, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 150;
/** A request may wait behind a check, its reasoning and its repair, each with its own limit. */
const REQUEST_MILLISECONDS = 120_000;

const clientCapabilities = {
  experimental: { ltlfLintStatus: true },
  workspace: { applyEdit: true },
  textDocument: {
    publishDiagnostics: { versionSupport: true, relatedInformation: true, dataSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

export interface Observer {
  edited(): void;
  redraw(): void;
}

function failureFrom(cause: string): string {
  const advice = "Nothing is known about it. The installed ltlf-lint has more room.";
  if (/stack|recursion/i.test(cause)) return `A formula nests too deeply for a browser. ${advice}`;
  return `The checker stopped on this text (${cause}). ${advice}`;
}

export class Check {
  readonly editor: Editor;
  status: Status | undefined;
  findings: Finding[] = [];
  repair: string | undefined;
  /** Why there is no verdict, and will be none. */
  failure: string | undefined;
  /** All of the above is of the text before the last edit. */
  isStale = false;
  /** The reasoning is still to come. */
  isExplaining = false;

  private readonly client: LSPClient;
  private readonly askedForFixes = new WeakSet<Finding>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    module: WebAssembly.Module,
    private readonly observer: Observer,
  ) {
    const current =
      <Params extends { uri: string; version?: number }>(handle: (params: Params) => void) =>
      (_: LSPClient, params: Params): boolean => {
        if (this.editor.isCurrent(params)) handle(params);
        return true;
      };
    const notificationHandlers = {
      "textDocument/publishDiagnostics": current(this.takeDiagnostics.bind(this)),
      "ltlf-lint/status": current(this.takeStatus.bind(this)),
    };
    const extensions = [{ clientCapabilities, notificationHandlers }];
    this.client = new LSPClient({ timeout: REQUEST_MILLISECONDS, extensions });
    this.editor = new Editor(this.client, () => {
      this.begin();
      observer.edited();
    });
    const servers = new Servers(module, {
      applyEdit: this.editor.apply.bind(this.editor),
      checkerCrashed: this.takeCrash.bind(this),
    });
    this.client.connect(servers);
  }

  get hasEnded(): boolean {
    const isFinal = this.status !== undefined && this.status.verdict !== "checking";
    return !this.isStale && (isFinal || this.failure !== undefined);
  }

  open(file: { name: string; text: string }): void {
    this.editor.open(file);
    this.forget();
    this.begin();
  }

  /** Runs one of the server's commands on the present file. */
  async execute<Result>(command: string, argument: object = {}): Promise<Result> {
    const params = { command, arguments: [{ uri: this.editor.uri, ...argument }] };
    try {
      return await this.client.request<object, Result>(EXECUTE_COMMAND, params);
    } catch (error) {
      throw new Error((error as { message: string }).message, { cause: error });
    }
  }

  async findFixes(finding: Finding): Promise<void> {
    if (this.askedForFixes.has(finding) || !this.hasEnded || !this.isShown(finding)) return;
    this.askedForFixes.add(finding);
    const { range, code, message } = finding.diagnostic;
    const actions = await this.client
      .request<CodeActionParams, CodeAction[] | null>("textDocument/codeAction", {
        textDocument: { uri: this.editor.uri },
        range,
        context: { diagnostics: [], only: ["quickfix"] },
      })
      .catch(() => null);
    finding.fixes = (actions ?? []).filter(({ diagnostics }) =>
      diagnostics?.some((other) => other.code === code && other.message === message),
    );
    this.observer.redraw();
  }

  /** Does nothing with a fix for an earlier text. */
  applyFix(finding: Finding, fix: CodeAction): void {
    if (fix.edit && this.isShown(finding) && finding.fixes?.includes(fix)) {
      this.editor.apply(fix.edit);
    }
  }

  private isShown(finding: Finding): boolean {
    return !this.isStale && this.findings.includes(finding);
  }

  private begin(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.after(PATIENCE_MILLISECONDS, () => {
      this.forget();
      this.observer.redraw();
    });
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, milliseconds);
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.status = this.repair = this.failure = undefined;
    this.isStale = this.isExplaining = false;
    this.findings = [];
    this.editor.underline([]);
  }

  /** A check that starts again after a crash adds nothing to one that has ended. */
  private takeDiagnostics({ diagnostics }: PublishDiagnosticsParams): void {
    if (this.hasEnded) return;
    if (this.isStale) this.forget();
    this.findings = findingsIn(diagnostics);
    this.editor.underline(diagnostics);
  }

  /** It follows the diagnostics of its stage at once. */
  private takeStatus(status: Status): void {
    if (this.hasEnded) return;
    if (this.isStale) this.forget();
    this.status = status;
    if (status.verdict !== "checking") {
      this.isExplaining = this.findings.length > 0;
      if (this.isExplaining) this.after(PAUSE_MILLISECONDS, () => void this.explain());
    }
    this.observer.redraw();
  }

  private takeCrash(cause: string): void {
    if (this.hasEnded) return;
    this.forget();
    this.failure = failureFrom(cause);
    this.observer.redraw();
  }

  private async explain(): Promise<void> {
    const { findings } = this;
    const answer = await this.execute<{ findings: Explanation[]; repair: string | null }>(
      "ltlf-lint.explain",
    ).catch(() => undefined);
    if (this.isStale || findings !== this.findings) return;
    if (answer?.findings.length === findings.length) {
      findings.forEach((finding, index) => (finding.explanation = answer.findings[index]));
      this.repair = answer.repair ?? undefined;
    }
    this.isExplaining = false;
    this.observer.redraw();
  }
}
