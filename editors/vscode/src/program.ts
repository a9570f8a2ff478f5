// Finds the program that runs as the server.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { chmod } from "node:fs/promises";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";

import { filesFor } from "./program-files";
import { configuredPath, PATH_SETTING } from "./settings";

const PROGRAM = "ltlf-lint";
const NOT_FOUND = "was not found";
const NOT_EXECUTABLE = "is not an executable file";
const VERSION_TIMEOUT_MS = 10_000;
const INSTALL_ADVICE =
  `Install the .vsix for ${process.platform}-${process.arch}, or put ${PROGRAM} on the PATH from ` +
  `its wheel, its archive or \`make install\`, or set ${PATH_SETTING} to the program.`;

/** A fault is the rest of a sentence about the program. */
type Trial = { program: string; fault?: undefined } | { fault: string };

/** Returns a program that runs, or throws an error that tells the user what to do. */
export async function findProgram(extensionFolder: string): Promise<string> {
  const configured = configuredPath();
  if (configured !== "") {
    const name = expandPath(configured);
    const chosen = await tryProgram(name);
    if (chosen.fault === undefined) return chosen.program;
    throw new Error(
      `${PATH_SETTING} names ${name}, which ${chosen.fault}. ` +
        "Correct the setting, or clear it to use the default server.",
    );
  }

  const bundled = await tryBundled(path.join(extensionFolder, "server", PROGRAM));
  if (bundled.fault === undefined) return bundled.program;
  const installed = await tryProgram(PROGRAM);
  if (installed.fault === undefined) return installed.program;
  const cause =
    bundled.fault === NOT_FOUND
      ? `This package has no server inside, and ${PROGRAM} on the PATH ${installed.fault}.`
      : `The server inside the extension ${bundled.fault}.`;
  throw new Error(`${cause} ${INSTALL_ADVICE}`);
}

/** A bare name is left for the PATH; a relative path starts at the workspace. */
function expandPath(configured: string): string {
  const workspace = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const expanded = configured
    .replace(/^"(.*)"$/, "$1") // As Windows copies a path.
    .replace(/^~(?=$|[/\\])/, () => homedir())
    .replace("${workspaceFolder}", () => workspace);
  return path.basename(expanded) === expanded ? expanded : path.resolve(workspace, expanded);
}

/** An extension that has been copied by way of Windows has lost its executable bits. */
async function tryBundled(name: string): Promise<Trial> {
  const trial = await tryProgram(name);
  if (trial.fault !== NOT_EXECUTABLE) return trial;
  return chmod(name, 0o755).then(
    () => tryProgram(name),
    () => trial,
  );
}

/** The first file of that name that runs; or else what is wrong with the first. */
async function tryProgram(name: string): Promise<Trial> {
  const faults = [];
  const machine = { platform: process.platform, searchPath: process.env.PATH, home: homedir() };
  for (const program of filesFor(name, machine).filter(existsSync)) {
    const fault = await faultOf(program);
    if (fault === undefined) return { program };
    faults.push(fault);
  }
  return { fault: faults[0] ?? NOT_FOUND };
}

async function faultOf(program: string): Promise<string | undefined> {
  try {
    const options = { timeout: VERSION_TIMEOUT_MS, windowsHide: true };
    const { stdout } = await promisify(execFile)(program, ["--version"], options);
    return stdout.startsWith(PROGRAM) ? undefined : `is not ${PROGRAM}`;
  } catch (error) {
    const { code, stderr } = error as { code?: string | number; stderr?: string };
    if (code === "EACCES") return NOT_EXECUTABLE;
    const complaint = stderr?.trim().split(/\r?\n/)[0];
    return complaint ? `does not run here (${complaint})` : "does not run here";
  }
}
