// Two servers that the client takes for one. The checker may be busy for seconds, so colours,
// completion and the like come from an assistant, which reads the same text but never checks it.

import type { Transport } from "@codemirror/lsp-client";
import type {
  ApplyWorkspaceEditParams,
  InitializeResult,
  WorkspaceEdit,
} from "vscode-languageserver-protocol";

import { EXECUTE_COMMAND, type Message, Server } from "./server";

const NEEDS_THE_CHECK = ["textDocument/hover", "textDocument/codeAction", EXECUTE_COMMAND];
const SYNC_WHOLE_TEXT = 1;
/** For a check of an old text, from the last edit. A new checker starts without memory. */
const GRACE_MILLISECONDS = 200;

export interface Owner {
  applyEdit(edit: WorkspaceEdit): void;
  checkerCrashed(cause: string): void;
}

export class Servers implements Transport {
  private readonly handlers = new Set<(message: string) => void>();
  private readonly checker: Server;
  private readonly assistant: Server;
  private initializeId: Message["id"];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    module: WebAssembly.Module,
    private readonly owner: Owner,
  ) {
    this.checker = new Server(module, {
      receive: (message) => {
        this.hearChecker(message);
      },
      crashed: (cause) => {
        owner.checkerCrashed(cause);
      },
    });
    this.assistant = new Server(module, {
      receive: (message) => {
        if (message.method === undefined && message.id !== this.initializeId) this.pass(message);
      },
      // The checker reads the same text, and will say so.
      crashed: () => undefined,
    });
  }

  subscribe(handler: (message: string) => void): void {
    this.handlers.add(handler);
  }

  unsubscribe(handler: (message: string) => void): void {
    this.handlers.delete(handler);
  }

  send(text: string): void {
    const message = JSON.parse(text) as Message;
    const { id, method = "" } = message;
    if (method === "initialize") {
      this.initializeId = id;
      this.checker.send(message);
      const params = { ...(message.params as object), initializationOptions: { exclude: ["*"] } };
      this.assistant.send({ ...message, params });
    } else if (id === undefined) {
      this.checker.send(message);
      this.assistant.send(message);
      clearTimeout(this.timer);
      this.timer = setTimeout(this.checker.catchUp.bind(this.checker), GRACE_MILLISECONDS);
    } else {
      (NEEDS_THE_CHECK.includes(method) ? this.checker : this.assistant).send(message);
    }
  }

  private hearChecker(message: Message): void {
    if (message.method === "workspace/applyEdit") {
      const applied = !this.checker.isBehind;
      if (applied) this.owner.applyEdit((message.params as ApplyWorkspaceEditParams).edit);
      this.checker.send({ jsonrpc: "2.0", id: message.id, result: { applied } });
      return;
    }
    // A server that is replaced needs the whole text.
    if (message.id === this.initializeId && message.result) {
      (message.result as InitializeResult).capabilities.textDocumentSync = SYNC_WHOLE_TEXT;
    }
    this.pass(message);
  }

  private pass(message: Message): void {
    const text = JSON.stringify(message);
    for (const handler of this.handlers) handler(text);
  }
}
