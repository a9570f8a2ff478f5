import engine from "playground:engine";
import { render } from "preact";

import { gunzip } from "./gzip";
import { Playground } from "./playground";
import { Page } from "./views/page";

import "./views/page.css";
import "./views/findings.css";
import "./editor/editor.css";

/** In the capturing phase, so that the editor does not take a dropped file for text to insert. */
function acceptDroppedFiles(playground: Playground): void {
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const [file] = event.dataTransfer.files;
    if (file && event.type === "drop") playground.open(file);
  };
  addEventListener("dragover", take, true);
  addEventListener("drop", take, true);
}

function listen(playground: Playground, redraw: () => void): void {
  acceptDroppedFiles(playground);
  addEventListener("hashchange", () => {
    playground.followLink();
  });
  addEventListener("storage", () => {
    playground.shelf.refresh();
    redraw();
  });
  addEventListener("beforeunload", (event) => {
    if (playground.shelf.isAtRisk) event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    playground.save();
  });
}

async function start(): Promise<void> {
  const module = await WebAssembly.compile(await gunzip(engine));
  const redraw = (): void => {
    document.title = `${playground.file.name} · ltlf-lint playground`;
    render(<Page playground={playground} />, document.body);
  };
  const playground = new Playground(module, redraw);
  document.body.replaceChildren();
  redraw();
  listen(playground, redraw);
  playground.followLink();
}

start().catch((error: unknown) => {
  const text = `The playground needs a recent browser with WebAssembly. (${String(error)})`;
  document.body.replaceChildren();
  render(<p class="waiting-room">{text}</p>, document.body);
});
