// A language server in a worker. A busy worker reads no message, so the only way to cancel its job
// is to replace it. This hides that from the client, and likewise a crash.

import workerSource from "playground:worker";
import type {
  DidChangeTextDocumentParams,
  DidOpenTextDocumentParams,
} from "vscode-languageserver-protocol";

import type { FromWorker, ToWorker } from "./messages";

export interface Message {
  jsonrpc: "2.0";
  id?: number | string;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { code: number; message: string };
}

export interface Listener {
  receive(message: Message): void;
  crashed(cause: string): void;
}

const REQUEST_FAILED = -32803;
export const EXECUTE_COMMAND = "workspace/executeCommand";
// A worker from a blob inherits the page's content security policy, and starts without a network.
const WORKER = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

export class Server {
  private worker: Worker | undefined;
  /** What a new worker must be told: the handshake, and the one document as it is now. */
  private readonly handshake: Message[] = [];
  private document: DidOpenTextDocumentParams | undefined;
  private readonly unanswered = new Map<Message["id"], Message>();
  /** Counts of the worker's messages. */
  private sent = 0;
  private taken = 0;
  private lastEdit = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly listener: Listener,
  ) {}

  /** Whether it has yet to read an edit. */
  get isBehind(): boolean {
    return this.taken < this.lastEdit;
  }

  send(message: Message): void {
    const isEdit = this.remember(message);
    if (message.method && message.id !== undefined) this.unanswered.set(message.id, message);
    if (!this.worker) {
      this.start();
      return;
    }
    this.post(message);
    if (isEdit) this.lastEdit = this.sent;
  }

  /** Gives up on a job that keeps the worker from the present text. */
  catchUp(): void {
    if (!this.worker || !this.isBehind || this.taken === 0) return;
    this.stop();
    // Other requests name places in a text that is gone.
    for (const [id, { method }] of this.unanswered) {
      if (method !== EXECUTE_COMMAND) this.deliver({ jsonrpc: "2.0", id, result: null });
    }
    this.start();
  }

  /** Says whether the message changes the text. */
  private remember(message: Message): boolean {
    const { method, params } = message;
    if (method === "initialize" || method === "initialized") this.handshake.push(message);
    if (method === "textDocument/didClose") this.document = undefined;
    if (method === "textDocument/didOpen") {
      this.document = params as DidOpenTextDocumentParams;
      return true;
    }
    if (method !== "textDocument/didChange" || !this.document) return false;
    const { textDocument, contentChanges } = params as DidChangeTextDocumentParams;
    const text = contentChanges[0]?.text ?? "";
    this.document = { textDocument: { ...this.document.textDocument, ...textDocument, text } };
    return true;
  }

  private post(message: Message): void {
    this.worker?.postMessage(JSON.stringify(message) satisfies ToWorker);
    this.sent++;
  }

  private start(): void {
    const worker = (this.worker = new Worker(WORKER));
    this.sent = this.taken = this.lastEdit = 0;
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (worker !== this.worker) return;
      if (data.kind === "taken") this.taken++;
      else if (data.kind === "crashed") this.crash(data.cause);
      else this.deliver(JSON.parse(data.message) as Message);
    };
    worker.onerror = (event) => {
      if (worker === this.worker) this.crash(event.message || "the worker did not start");
    };
    worker.postMessage(this.module satisfies ToWorker);
    const opening: Message[] = this.document
      ? [{ jsonrpc: "2.0", method: "textDocument/didOpen", params: this.document }]
      : [];
    const messages = new Set([...this.handshake, ...opening, ...this.unanswered.values()]);
    for (const message of messages) this.post(message);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  /** The next message starts another worker, unless it is a newer text that is waiting already. */
  private crash(cause: string): void {
    const hasNewerText = this.isBehind && this.taken > 0;
    this.stop();
    const error = { code: REQUEST_FAILED, message: "This is more than the browser can work out." };
    for (const [id, { method }] of this.unanswered) {
      const outcome = method === EXECUTE_COMMAND || method === "initialize" ? { error } : {};
      this.deliver({ jsonrpc: "2.0", id, result: null, ...outcome });
    }
    if (hasNewerText) this.start();
    else this.listener.crashed(cause);
  }

  /** A second answer to `initialize` is dropped. */
  private deliver(message: Message): void {
    if (message.method !== undefined || this.unanswered.delete(message.id)) {
      this.listener.receive(message);
    }
  }
}
