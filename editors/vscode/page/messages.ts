// A host that is on the other side of postMessage, as the extension is for its webview.

import type { Host, News } from "./simulation";

export type Call = {
  [Method in keyof Host]: { id: number; method: Method; args: Parameters<Host[Method]> };
}[keyof Host];

export type ToHost = Call | { method: "ready" };
export type ToPage = News | { kind: "reply"; id: number; result?: unknown; error?: string };
