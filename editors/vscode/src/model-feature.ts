// Sends the models among the JSON and XML documents to the server, and its features to them.

import * as vscode from "vscode";
import {
  CodeActionRequest,
  CodeLensRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type FeatureState,
  HoverRequest,
  type LanguageClient,
  type Middleware,
  type StaticFeature,
} from "vscode-languageclient/node";

import { CANDIDATES, type Models } from "./models";

/** Keeps the features that ModelFeature adds away from all other JSON and XML. */
export function onlyServed(models: Models): Middleware {
  return {
    provideHover: (document, position, token, next) =>
      models.serves(document) ? next(document, position, token) : undefined,
    provideCodeActions: (document, range, context, token, next) =>
      models.serves(document) ? next(document, range, context, token) : undefined,
    provideCodeLenses: (document, token, next) =>
      models.serves(document) ? next(document, token) : undefined,
  };
}

/** Keeps a server in step with the models. The client initializes it for each server it starts. */
export class ModelFeature implements StaticFeature {
  private subscriptions: vscode.Disposable | undefined;

  constructor(
    private readonly client: LanguageClient,
    private readonly models: Models,
  ) {}

  fillClientCapabilities(): void {
    // It needs none of its own.
  }

  getState(): FeatureState {
    return { kind: "static" };
  }

  initialize(): void {
    const { client, models } = this;
    const convert = client.code2ProtocolConverter;
    const open = (document: vscode.TextDocument): void => {
      const params = convert.asOpenTextDocumentParams(document);
      void client.sendNotification(DidOpenTextDocumentNotification.type, params);
    };
    this.subscriptions = vscode.Disposable.from(
      models.onDiscovery(open),
      models.onEdit((event) => {
        if (event.contentChanges.length === 0) return;
        const { uri, version } = event.document;
        const params = convert.asChangeTextDocumentParams(event, uri, version);
        void client.sendNotification(DidChangeTextDocumentNotification.type, params);
      }),
      models.onLoss((document) => {
        const params = convert.asCloseTextDocumentParams(document);
        void client.sendNotification(DidCloseTextDocumentNotification.type, params);
      }),
    );
    models.all().forEach(open);
    const registerOptions = { documentSelector: CANDIDATES, resolveProvider: true };
    client.getFeature(HoverRequest.method).register({ id: "models", registerOptions });
    client.getFeature(CodeActionRequest.method).register({ id: "models", registerOptions });
    client.getFeature(CodeLensRequest.method).register({ id: "models", registerOptions });
  }

  clear(): void {
    this.subscriptions?.dispose();
  }
}
