// The server's side of the simulator, as docs/server.md describes it, and what a host must do.

export interface Run {
  atoms: string[];
  values: Record<string, string>;
  times: number;
}

export interface Stretch {
  step: number;
  count: number;
}

export type Value = boolean | string | null;

export type Action =
  | { kind: "start" | "complete" }
  | { kind: "another"; seed: number }
  | { kind: "scenario"; index: number }
  | ({ kind: "set"; name: string; value: Value } & Stretch)
  | { kind: "insert"; step?: number; forced?: boolean; name?: string; value?: Value }
  | ({ kind: "remove" } & Stretch)
  | ({ kind: "repeat"; times: number } & Stretch);

export interface Query {
  steps: Run[];
  part: number;
  fold: boolean;
  action?: Action;
}

export type Standing = "holds" | "waiting" | "broken" | "absent" | "unknown";
export type Outlook = "must" | "may" | "never" | "unknown";

export interface Row {
  name: string;
  kind: "atom" | "activity" | "variable";
  input: boolean;
  /** By column. A variable has "" where it is open, and null where it does not apply. */
  cells: Value[];
  choices?: string[];
  domain?: string;
  next: Outlook;
  nextValues?: string;
}

export interface Range {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

export interface Judgement {
  standing: Standing;
  step?: number;
  text: string;
}

export interface Constraint extends Judgement {
  kind: "constraint" | "assume" | "assert" | "allow";
  name: string;
  range: Range;
  meaning?: string;
  lane?: Standing[];
}

export interface Simulation {
  steps: Run[];
  length: number;
  layout: "grid" | "sequence";
  columns: (Stretch & { breaks: boolean })[];
  rows: Row[];
  hiddenRows: number;
  otherActivity?: { next: Outlook };
  verdict: Judgement;
  constraints: Constraint[];
  syntaxErrors: number;
  part: number;
  parts: string[];
  canSave: boolean;
  scenarios: string[];
  title?: string;
  scenario?: string;
  loopStart?: number;
  fatalStep?: number;
}

export interface NewScenario {
  steps: Run[];
  accepts: boolean;
  name: string;
}

export interface Saved {
  name: string;
  replaced: boolean;
}

/** All that the page knows of its surroundings. A rejection's message is shown to the user. */
export interface Host {
  simulate(uri: string, query: Query): Promise<Simulation>;
  save(uri: string, scenario: NewScenario): Promise<Saved>;
  reveal(uri: string, range: Range): Promise<void>;
}

/** What the host tells the page. */
export type News =
  /** With `anew`, the user has asked for an example; else the document's trace is kept. */
  | { kind: "show"; uri: string; name: string; anew: boolean }
  | { kind: "changed" | "closed"; uri: string };
