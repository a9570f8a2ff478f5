// Starts, restarts and talks to the language server.

import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  ExecuteCommandRequest,
  LanguageClient,
  type LanguageClientOptions,
  State,
} from "vscode-languageclient/node";

import { messageOf } from "./errors";
import { ModelFeature, onlyServed } from "./model-feature";
import type { Models } from "./models";
import { findProgram } from "./program";
import {
  LANGUAGES,
  OUR_CAPABILITIES,
  selectorFor,
  type Status,
  STATUS_NOTIFICATION,
} from "./protocol";
import { PATH_SETTING, SECTION, serverSettings } from "./settings";

export class Server {
  readonly log = vscode.window.createOutputChannel("ltlf-lint");
  private readonly statuses = new vscode.EventEmitter<Status>();
  readonly onStatus = this.statuses.event;
  private readonly runningChanges = new vscode.EventEmitter<boolean>();
  readonly onRunningChange = this.runningChanges.event;

  private client: LanguageClient | undefined;
  /** Starts and stops wait for each other here, so that two servers never run at once. */
  private lastTransition = Promise.resolve();
  private wanted = false;

  constructor(
    private readonly extensionFolder: string,
    private readonly models: Models,
  ) {}

  /** Any JSON file activates the extension, so the server waits for a document of ours. */
  async startIfNeeded(): Promise<void> {
    const { textDocuments } = vscode.workspace;
    if (!this.wanted && textDocuments.some((each) => this.models.serves(each))) await this.restart();
  }

  async restartIfStarted(): Promise<void> {
    if (this.wanted) await this.restart();
  }

  restart(): Promise<void> {
    this.wanted = true;
    return this.transition(async () => {
      await this.stopClient();
      await this.startClient();
    });
  }

  stop(): Promise<void> {
    return this.transition(() => this.stopClient());
  }

  async execute(command: string, argument: object): Promise<unknown> {
    const client = await this.runningClient();
    if (client === undefined) throw new Error("The ltlf-lint server is not running.");
    return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [argument] });
  }

  private async runningClient(): Promise<LanguageClient | undefined> {
    await this.lastTransition;
    return this.client?.isRunning() ? this.client : undefined;
  }

  private transition(step: () => Promise<void>): Promise<void> {
    this.lastTransition = this.lastTransition.then(step).catch((error: unknown) => {
      this.runningChanges.fire(false);
      void this.reportFailure(messageOf(error));
    });
    return this.lastTransition;
  }

  private async startClient(): Promise<void> {
    const command = await findProgram(this.extensionFolder);
    this.log.appendLine(`Starting ${command}`);
    const program = { command, args: ["server"] };
    this.client = new LanguageClient(SECTION, "ltlf-lint", program, this.clientOptions());
    this.client.registerFeature(OUR_CAPABILITIES);
    this.client.registerFeature(new ModelFeature(this.client, this.models));
    this.client.onNotification(STATUS_NOTIFICATION, (status) => {
      this.statuses.fire(status);
    });
    this.client.onDidChangeState(({ newState }) => {
      this.runningChanges.fire(newState !== State.Stopped);
    });
    await this.client.start();
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that has died or hangs must not keep the next one from starting.
    await client?.dispose().catch((error: unknown) => {
      this.log.appendLine(messageOf(error));
    });
  }

  private clientOptions(): LanguageClientOptions {
    return {
      documentSelector: selectorFor(LANGUAGES),
      outputChannel: this.log,
      // The server asks for its settings. Initialization options could not be unset later.
      middleware: {
        ...onlyServed(this.models),
        workspace: {
          configuration: ({ items }) =>
            items.map(({ section }) => (section === SECTION ? serverSettings() : null)),
          didChangeConfiguration: async () => {
            const client = await this.runningClient();
            const settings = { [SECTION]: serverSettings() };
            await client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
          },
        },
      },
    };
  }

  private async reportFailure(message: string): Promise<void> {
    this.log.appendLine(message);
    const choice = await vscode.window.showErrorMessage(message, "Open Setting", "Try Again");
    if (choice === "Open Setting") {
      await vscode.commands.executeCommand("workbench.action.openSettings", PATH_SETTING);
    } else if (choice === "Try Again") {
      await this.restart();
    }
  }
}
