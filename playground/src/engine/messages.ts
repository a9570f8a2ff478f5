// What the page and a worker tell each other.

/** First the compiled engine, and then messages of the Language Server Protocol. */
export type ToWorker = WebAssembly.Module | string;

export type FromWorker =
  | { kind: "message"; message: string }
  /** It has read one more message. */
  | { kind: "taken" }
  | { kind: "crashed"; cause: string };
