// What the server offers beyond the Language Server Protocol. See docs/server.md.

import { NotificationType, type Position, type StaticFeature } from "vscode-languageclient/node";

export const LANGUAGES = ["ltlf", "decl"];

/** Other schemes, such as the old side of a diff, would repeat each problem. */
export function selectorFor(languages: string[]): { language: string; scheme: string }[] {
  return languages.flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  );
}

export type Verdict = "checking" | "sat" | "unsat" | "unknown" | "invalid";

export interface Status {
  uri: string;
  version: number;
  verdict: Verdict;
  complete: boolean;
  summary: string;
  /** How many conflicts the inputs can force, if any. */
  forcedConflicts?: number;
  /** How many assertions and scenarios fail, if any. */
  failedTests?: number;
  /** Why a JSON or XML document is not checked. */
  refusal?: string;
}

export const STATUS_NOTIFICATION = new NotificationType<Status>("ltlf-lint/status");

export const SIMULATE_COMMAND = "ltlf-lint.simulate";
export const SAVE_COMMAND = "ltlf-lint.saveScenario";

export interface TraceQuery {
  uri: string;
  position?: Position;
}

/** Asks for the status notification, and for a code lens that opens our panel. */
export const OUR_CAPABILITIES: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ltlfLintStatus: true, ltlfLintShowTrace: true };
  },
  getState: () => ({ kind: "static" }),
  initialize: () => undefined,
  clear: () => undefined,
};
