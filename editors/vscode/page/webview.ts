// The page inside a VS Code webview. No other file here knows of VS Code.

import type { ToHost, ToPage } from "./messages";
import type { Host } from "./simulation";
import { mountSimulator } from "./simulator";

import "./simulator.css";
import "./webview.css";

declare function acquireVsCodeApi(): { postMessage(message: ToHost): void };

const extension = acquireVsCodeApi();
const awaited = new Map<number, (result: unknown, error?: string) => void>();
let lastId = 0;

function call<Method extends keyof Host>(method: Method): Host[Method] {
  const send = (...args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      awaited.set(++lastId, (result, error) => {
        if (error === undefined) resolve(result);
        else reject(new Error(error));
      });
      extension.postMessage({ id: lastId, method, args } as ToHost);
    });
  return send as Host[Method];
}

const host = { simulate: call("simulate"), save: call("save"), reveal: call("reveal") };
const tell = mountSimulator(document.body, host);

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  if (data.kind === "reply") {
    awaited.get(data.id)?.(data.result, data.error);
    awaited.delete(data.id);
  } else {
    tell(data);
  }
});
extension.postMessage({ method: "ready" });
