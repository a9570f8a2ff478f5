// The files that a program's name may stand for, on each system.

import { posix, win32 } from "node:path";

export interface Machine {
  platform: string;
  searchPath: string | undefined;
  home: string;
}

/**
 * Whole paths, best first, for a whole path or a bare name. Windows would look for a bare name in
 * the server's current folder, which is the workspace and may be a stranger's.
 */
export function filesFor(name: string, { platform, searchPath = "", home }: Machine): string[] {
  const isWindows = platform === "win32";
  const path = isWindows ? win32 : posix;
  const file = isWindows && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  if (path.isAbsolute(file)) return [file];

  const listed = searchPath.split(path.delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
  // An editor that is started from the desktop may lack what a shell adds to the PATH.
  const usual = [path.join(home, ".local", "bin")];
  if (platform === "darwin") usual.push("/opt/homebrew/bin", "/usr/local/bin");
  const folders = [...listed, ...usual].filter((folder) => path.isAbsolute(folder));
  return [...new Set(folders.map((folder) => path.join(folder, file)))];
}
