import * as vscode from "vscode";

export const SECTION = "ltlf-lint";
export const PATH_SETTING = `${SECTION}.path`;

const SERVER_KEYS = [
  "rules",
  "timeout",
  "next",
  "alphabet",
  "dialect",
  "readAt",
  "maxConflicts",
  "exclude",
  "log",
];

/** Only what the user has set, so that a server of another version keeps its own defaults. */
export function serverSettings(): Record<string, unknown> {
  const configuration = vscode.workspace.getConfiguration(SECTION);
  const chosen = SERVER_KEYS.filter((key) => {
    const values = configuration.inspect(key);
    return (values?.workspaceValue ?? values?.globalValue) !== undefined;
  });
  return Object.fromEntries(chosen.map((key) => [key, configuration.get(key)]));
}

export function configuredPath(): string {
  return (vscode.workspace.getConfiguration().get<string | null>(PATH_SETTING) ?? "").trim();
}
