// The trace that the user has for one document, and the requests that change it.

import type { Action, Host, Range, Run, Simulation } from "./simulation";

const MOST_UNDOS = 200;
const OWN_TITLE = "Your trace";

interface Draft {
  steps: Run[];
  title: string;
  /** It is still the server's choice, so an edit to the document replaces it. */
  isExample: boolean;
}

export class Session {
  view: Simulation | undefined;
  message: { text: string; isError: boolean } | undefined;
  /** The document does not parse, so the view is of its last version that did. */
  isStale = false;
  fold = true;
  scenarioName = "";
  draft: Draft = { steps: [], title: "", isExample: true };

  private history: Draft[] = [];
  private part = 0;
  private seed = 0;
  /** Each request needs the steps that the one before returns. */
  private queue = Promise.resolve();
  private pending = 0;
  private refreshWaits = false;

  constructor(
    private readonly host: Host,
    private readonly uri: string,
    readonly name: string,
    private readonly redraw: () => void,
  ) {}

  get isBusy(): boolean {
    return this.pending > 0;
  }

  get canUndo(): boolean {
    return this.history.length > 0;
  }

  act(action: Action): void {
    this.enqueue(() => this.perform(action));
  }

  /** For an action that depends on the answers to those before it. */
  actOn(choose: (view: Simulation) => Action | undefined): void {
    this.enqueue(async () => {
      const action = this.view && choose(this.view);
      if (action) await this.perform(action);
    });
  }

  another(): void {
    this.act({ kind: "another", seed: ++this.seed });
  }

  choosePart(part: number): void {
    this.enqueue(() => {
      this.part = part;
      return this.perform({ kind: "start" });
    });
  }

  toggleFolding(): void {
    this.fold = !this.fold;
    this.refresh();
  }

  undo(): void {
    this.enqueue(async () => {
      this.draft = { ...(this.history.pop() ?? this.draft), isExample: false };
      this.message = undefined;
      this.view = await this.ask();
    });
  }

  /** Keeps its own steps, since a name that is half typed would be dropped from a new example. */
  refresh(): void {
    if (this.refreshWaits) return;
    this.refreshWaits = true;
    this.enqueue(async () => {
      this.refreshWaits = false;
      const view = await this.ask(this.draft.isExample ? { kind: "start" } : undefined);
      if (this.message?.isError) this.message = undefined;
      this.isStale = view.syntaxErrors > 0 && this.view !== undefined;
      if (this.isStale) return;
      this.view = view;
      this.draft = { ...this.draft, steps: view.steps, title: view.title ?? this.draft.title };
    });
  }

  save(accepts: boolean): void {
    this.enqueue(async () => {
      const scenario = { steps: this.draft.steps, accepts, name: this.scenarioName.trim() };
      const { name, replaced } = await this.host.save(this.uri, scenario);
      const keyword = accepts ? "accept" : "reject";
      this.draft = { ...this.draft, isExample: false };
      this.scenarioName = "";
      const text = `${replaced ? "Updated" : "Added"} \`${keyword} ${name}\` in ${this.name}.`;
      this.message = { text, isError: false };
    });
  }

  reveal(range: Range): void {
    void this.host.reveal(this.uri, range);
  }

  private ask(action?: Action): Promise<Simulation> {
    const { part, fold } = this;
    return this.host.simulate(this.uri, { steps: this.draft.steps, part, fold, action });
  }

  private async perform(action: Action): Promise<void> {
    const view = await this.ask(action);
    if (this.view) this.history = [...this.history.slice(-MOST_UNDOS), this.draft];
    const isExample = action.kind === "start";
    this.draft = { steps: view.steps, title: view.title ?? OWN_TITLE, isExample };
    if (view.title !== undefined) this.scenarioName = view.scenario ?? "";
    this.view = view;
    this.part = view.part;
    this.isStale = false;
    this.message = undefined;
  }

  private enqueue(task: () => Promise<void>): void {
    this.pending++;
    this.redraw();
    this.queue = this.queue
      .then(task)
      .catch((error: unknown) => {
        const text = error instanceof Error ? error.message : String(error);
        this.message = { text, isError: true };
      })
      .finally(() => {
        this.pending--;
        this.redraw();
      });
  }
}
