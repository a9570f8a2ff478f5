import * as vscode from "vscode";

import { LensCover } from "./lens-cover";
import { Models } from "./models";
import type { TraceQuery } from "./protocol";
import { Server } from "./server";
import { PATH_SETTING } from "./settings";
import { SimulatorPanel } from "./simulator-panel";
import { StatusBar } from "./status-bar";

let runningServer: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const models = new Models();
  const server = new Server(context.extensionPath, models);
  const media = vscode.Uri.joinPath(context.extensionUri, "media");
  const panel = new SimulatorPanel(server, models, media);
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    server.log,
    panel,
    models,
    new StatusBar(server, models),
    new LensCover(server),
    models.onDiscovery(() => server.startIfNeeded()),
    vscode.workspace.onDidOpenTextDocument(() => server.startIfNeeded()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(PATH_SETTING)) await server.restartIfStarted();
    }),
    registerCommand("ltlf-lint.restartServer", () => server.restart()),
    registerCommand("ltlf-lint.showLog", () => {
      server.log.show();
    }),
    registerCommand("ltlf-lint.showTrace", (target?: TraceQuery | vscode.Uri) => {
      const document = documentOf(target);
      const at = target instanceof vscode.Uri ? undefined : target?.position;
      if (document) panel.show(document, at && new vscode.Position(at.line, at.character));
    }),
    registerCommand("ltlf-lint.showTraceAtCursor", () => {
      const editor = vscode.window.activeTextEditor;
      if (editor) panel.show(editor.document, editor.selection.active);
    }),
    registerCommand("ltlf-lint.openSimulator", () => {
      panel.focus(vscode.window.activeTextEditor?.document);
    }),
  );
  runningServer = server;
  await server.startIfNeeded();
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop();
}

/** The code lens passes a query, the editor's title button a URI, and the palette nothing. */
function documentOf(target?: TraceQuery | vscode.Uri): vscode.TextDocument | undefined {
  if (target === undefined) return vscode.window.activeTextEditor?.document;
  const uri = target instanceof vscode.Uri ? target.toString() : target.uri;
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}
