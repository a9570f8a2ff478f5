// Finds the program that runs as the server.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";

import { configuredPath, PATH_SETTING } from "./settings";

const PROGRAM = "ltlf-lint";
const VERSION_TIMEOUT_MS = 10_000;
const INSTALL_ADVICE =
  "Run `make install` in a clone of ltlf-lint, or build it with `make` and set " +
  `${PATH_SETTING} to build/ltlf-lint there.`;

/** Returns a program that runs, or throws an error that tells the user what to do. */
export async function findProgram(extensionFolder: string): Promise<string> {
  const configured = configuredPath();
  if (configured !== "") {
    const program = expandPath(configured);
    const fault = await faultOf(program);
    if (fault === undefined) return program;
    throw new Error(
      `${PATH_SETTING} names ${program}, which ${fault}. ` +
        "Correct the setting, or clear it to use the default server.",
    );
  }

  const bundled = path.join(extensionFolder, "server", PROGRAM);
  const bundledFault = await faultOf(bundled);
  if (bundledFault === undefined) return bundled;
  const systemFault = await faultOf(PROGRAM);
  if (systemFault === undefined) return PROGRAM;
  const cause = existsSync(bundled)
    ? `The server inside the extension ${bundledFault}.`
    : `This package has no server inside, and ${PROGRAM} on the PATH ${systemFault}.`;
  throw new Error(`${cause} ${INSTALL_ADVICE}`);
}

/** A bare name is left for the PATH; a relative path starts at the workspace. */
function expandPath(configured: string): string {
  const workspace = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const expanded = configured
    .replace(/^~(?=$|[/\\])/, () => homedir())
    .replace("${workspaceFolder}", () => workspace);
  return path.basename(expanded) === expanded ? expanded : path.resolve(workspace, expanded);
}

/** Why the program cannot serve, as the rest of a sentence; undefined if it can. */
async function faultOf(program: string): Promise<string | undefined> {
  try {
    const options = { timeout: VERSION_TIMEOUT_MS };
    const { stdout } = await promisify(execFile)(program, ["--version"], options);
    return stdout.startsWith(PROGRAM) ? undefined : `is not ${PROGRAM}`;
  } catch (error) {
    const { code, stderr } = error as { code?: string | number; stderr?: string };
    if (code === "ENOENT") return "was not found";
    if (code === "EACCES") return "is not an executable file";
    const complaint = stderr?.trim().split("\n")[0];
    return complaint ? `does not run here (${complaint})` : "does not run here";
  }
}
