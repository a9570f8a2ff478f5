// From the protocol's diagnostics back to findings, for a list that names each once.

import type { CodeAction, Diagnostic, Range } from "vscode-languageserver-protocol";

const SEVERITIES = ["error", "warning", "info", "hint"] as const;
const WITHOUT_Z3 = "needs Z3, which is not installed";

export type Severity = (typeof SEVERITIES)[number];

/** An entry in the answer to `ltlf-lint.explain`. */
export interface Explanation {
  heading: string;
  reasoning: string[];
  hasTrace: boolean;
}

export interface Finding {
  /** The same after an edit that leaves its message alone. */
  key: string;
  diagnostic: Diagnostic;
  /** Where it is marked, and the constraints that cause it. */
  places: Range[];
  explanation?: Explanation;
  fixes?: CodeAction[];
}

export function severityOf({ severity = 1 }: Diagnostic): Severity {
  return SEVERITIES[severity - 1] ?? "error";
}

/** The first line, and those that start with "note: " or "help: ". */
export function partsOf(diagnostic: Diagnostic): { message: string; remarks: string[] } {
  const whole = diagnostic.message;
  const [message = "", ...remarks] = (typeof whole === "string" ? whole : whole.value).split("\n");
  if (!message.includes(WITHOUT_Z3)) return { message, remarks };
  // Nothing can be installed into a page.
  return {
    message: message.replace(WITHOUT_Z3, "needs Z3, which the playground does not have"),
    remarks: [
      ...remarks.filter((remark) => !remark.startsWith("help: ")),
      "help: to check it in full, install ltlf-lint or its extension for VS Code",
    ],
  };
}

/** A conflict has a diagnostic for each member, and the first of them lists all. */
export function findingsIn(diagnostics: Diagnostic[]): Finding[] {
  const findings: Finding[] = [];
  const repeats = new Map<string, number>();
  let membersLeft = 0;
  for (const diagnostic of diagnostics) {
    if (membersLeft-- > 0) continue;
    const { members } = (diagnostic.data ?? {}) as { members?: Range[] };
    const causes = diagnostic.relatedInformation?.map(({ location }) => location.range) ?? [];
    const { message } = partsOf(diagnostic);
    const repeat = repeats.get(message) ?? 0;
    repeats.set(message, repeat + 1);
    const places = members ?? [diagnostic.range, ...causes];
    findings.push({ key: `${repeat} ${message}`, diagnostic, places });
    membersLeft = (members?.length ?? 1) - 1;
  }
  return findings;
}
